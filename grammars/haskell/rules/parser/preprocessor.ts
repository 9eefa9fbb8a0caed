import type { Token } from "./lexer";

interface Conditional {
  readonly outerActive: boolean;
  taken: boolean;
}

const CONDITION = /^#\s*(if|ifdef|ifndef|elif|else|endif)\b\s*(!|0\s*$)?/;

/** The tokens that remain when every condition that is not negated turns out as `assumed`. */
function configure(tokens: readonly Token[], assumed: boolean): Token[] {
  const open: Conditional[] = [];
  let active = true;
  return tokens.filter(({ kind, text }) => {
    if (kind !== "directive") return active || kind === "eof";
    const [, word, mark] = CONDITION.exec(text) ?? [];
    if (word?.startsWith("if")) open.push({ outerActive: active, taken: false });
    const conditional = word === "endif" ? open.pop() : open.at(-1);
    if (!word || !conditional) return false;
    const holds = word === "else" || (mark?.[0] !== "0" && assumed !== (word === "ifndef" || mark === "!"));
    active = conditional.outerActive && (word === "endif" || (holds && !conditional.taken));
    conditional.taken ||= holds;
    return false;
  });
}

/** The programs that the C preprocessor may make of a file: one without conditions, else the two extremes. */
export function configurations(tokens: readonly Token[]): (readonly Token[])[] {
  const directives = tokens.filter(({ kind }) => kind === "directive");
  if (directives.length === 0) return [tokens];
  const assumptions = directives.some(({ text }) => CONDITION.test(text)) ? [true, false] : [true];
  return assumptions.map((assumed) => configure(tokens, assumed));
}

/** Whether macros may stand for code that cannot be seen. */
export function usesMacros(tokens: readonly Token[]): boolean {
  return tokens.some(({ kind, text }) => kind === "directive" && /^#\s*(define|include)/.test(text));
}

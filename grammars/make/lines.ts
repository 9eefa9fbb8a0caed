// Classifies lines as GNU make does. What a tab means depends on the lines above it, which the grammar only guesses.
import { type Span, splitLines } from "../../src/text/source";

export type LineKind =
  "blank" | "recipe" | "rule" | "assignment" | "define" | "directive" | "expansion" | "if" | "else" | "endif" | "stray";

/** A line with its continuations, or a whole `define`. */
export interface Line extends Span {
  readonly kind: LineKind;
  /** The text, with each `$(…)` filled with letters, and without a comment. */
  readonly plain: string;
  /** The rule whose recipe is open here. */
  readonly rule: Line | undefined;
  /** The conditional branches around it. */
  readonly branch: string;
}

const DEFINE = /^\s*((override|export|private)\s+)*define\s+[^\s=:]/;

function plainText(text: string): string {
  let [plain, depth, brackets] = ["", 0, "()"];
  for (let at = 0; at < text.length; at++) {
    const [character, next = ""] = [text[at]!, text[at + 1]];
    if (depth > 0) {
      depth += character === brackets[0] ? 1 : character === brackets[1] ? -1 : 0;
      plain += "x";
    } else if (character === "#") break;
    else if ((character === "$" && /\S/.test(next)) || (character === "\\" && /[#: \\]/.test(next))) {
      if (next === "(" || next === "{") [depth, brackets] = [1, next === "(" ? "()" : "{}"];
      plain += "xx";
      at++;
    } else plain += character;
  }
  return plain;
}

function kindOf(text: string, plain: string): LineKind {
  if (/^(\s|\\\r?\n)*$/.test(plain)) return "blank";
  if (DEFINE.test(plain)) return "define";
  const keyword = /^\s*([a-z-]+)(?=[\s(]|$)(?!\s*[:?+!]*=)/.exec(plain)?.[1] ?? "";
  if (/^ifn?(eq|def)$/.test(keyword)) return "if";
  if (keyword === "else" || keyword === "endif") return keyword;
  const separator = /:{0,3}=|:/.exec(plain)?.[0];
  if (separator?.endsWith("=") && /^\s*((override|export|private|unexport)\s+)*[^\s=]+\s*[:?+!]*=/.test(plain)) {
    return "assignment";
  }
  if (/^([-s]?include|(un)?export|vpath|undefine|override|-?load)$/.test(keyword)) return "directive";
  if (/^\s*\$/.test(text) && separator !== ":") return "expansion";
  return separator === ":" && !text.startsWith("\t") ? "rule" : "stray";
}

function* joinContinued(text: string): Generator<Span> {
  let [start, end, defines] = [0, 0, 0];
  for (const line of splitLines(text)) {
    if (!line.startsWith("\t") && DEFINE.test(line) && (defines > 0 || start === end)) defines++;
    else if (defines > 0 && /^ *endef\b/.test(line)) defines--;
    end += line.length;
    const content = line.replace(/\r?\n$/, "");
    let backslashes = 0;
    while (content.at(-1 - backslashes) === "\\") backslashes++;
    if ((defines > 0 || backslashes % 2 === 1) && end < text.length) continue;
    yield { start, end: end - line.length + content.length };
    start = end;
  }
}

export function linesOf(source: string): Line[] {
  const lines: Line[] = [];
  const open: { branch: string; before: Line | undefined; after: Line | undefined }[] = [];
  let rule: Line | undefined;
  let branch = "";
  for (const span of joinContinued(source)) {
    const text = source.slice(span.start, span.end);
    const plain = plainText(text);
    const kind = rule && /^\t\s*\S/.test(text) ? "recipe" : kindOf(text, plain);
    const line: Line = { ...span, kind, plain, rule, branch };
    lines.push(line);
    const innermost = open.at(-1);
    if (kind === "if") open.push({ branch, before: rule, after: undefined });
    else if (kind === "else" && innermost) [innermost.after, rule] = [innermost.after ?? rule, innermost.before];
    else if (kind === "endif" && innermost) {
      // A recipe may follow if any way through the conditional leaves a rule open.
      rule ??= innermost.after;
      branch = open.pop()!.branch;
    } else if (kind === "rule") rule = /^[^;]*=/.test(plain) ? undefined : line;
    else if (["assignment", "define", "directive", "expansion"].includes(kind)) rule = undefined;
    if (kind === "if" || kind === "else") branch += `\n${text.trim()}`;
  }
  return lines;
}

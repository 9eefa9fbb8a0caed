import { type Span, splitLines } from "../../src/text/source";
import type { Tree } from "../../src/syntax/tree";
import type { Fault } from "../../src/language/rule";

interface Line extends Span {
  readonly text: string;
  readonly kind: "bird" | "code" | "begin" | "end" | "directive" | "blank" | "prose" | "listing";
}

function kindOf(text: string, inEnvironment: boolean): Line["kind"] {
  if (inEnvironment) return text.startsWith("\\end{code}") ? "end" : text.trim() === "\\begin{code}" ? "begin" : "code";
  if (text.startsWith(">")) return "bird";
  if (text.startsWith("#")) return "directive";
  const trimmed = text.trim();
  return trimmed === "" ? "blank" : trimmed === "\\begin{code}" ? "begin" : trimmed === "\\end{code}" ? "end" : "prose";
}

function linesOf(source: string): Line[] {
  let [offset, inEnvironment, inListing] = [0, false, false];
  return splitLines(source).map((text) => {
    // With more words on its line, `\begin{code}` starts a listing that is shown but not compiled.
    inListing ||= !inEnvironment && /^\s*\\begin\{code\}\s*\S/.test(text);
    const [start, kind] = [offset, inListing ? "listing" : kindOf(text, inEnvironment)] as const;
    offset += text.length;
    inListing &&= !text.includes("\\end{code}");
    if (kind === "begin" || kind === "end") inEnvironment = kind === "begin";
    return { start, end: start + text.trimEnd().length, text, kind };
  });
}

const PREPROCESSOR = /^#\s*(if|ifn?def|elif|else|endif|define|undef|include)\b/;

/** The code alone, each character in its place. */
export function unlit(source: string): string {
  const code = ({ text, kind }: Line): string => {
    if (kind === "bird") return ` ${text.slice(1)}`;
    // Any other line that starts with `#` is a heading or a shebang.
    return kind === "code" || (kind === "directive" && PREPROCESSOR.test(text)) ? text : text.replace(/[^\r\n]/g, " ");
  };
  return linesOf(source).map(code).join("");
}

const at = ({ start, end }: Line, message: string): Fault => ({ start, end, message });

/** GHC refuses this, as it is likely to be code that lost its `>`. */
export function proseAgainstCode({ source }: Tree): Fault[] {
  return linesOf(source.text)
    .filter(({ kind }, index, all) => kind === "prose" && [all[index - 1]?.kind, all[index + 1]?.kind].includes("bird"))
    .map((line) => at(line, "no blank line parts this prose from the code next to it"));
}

export function unbalancedEnvironments({ source }: Tree): Fault[] {
  return linesOf(source.text)
    .filter(({ kind }) => kind === "begin" || kind === "end")
    .flatMap((line, index, all) => {
      if (line.kind === "begin")
        return all[index + 1]?.kind === "end" ? [] : at(line, "this `\\begin{code}` is never ended");
      return all[index - 1]?.kind === "begin" ? [] : at(line, "this `\\end{code}` ends nothing");
    });
}

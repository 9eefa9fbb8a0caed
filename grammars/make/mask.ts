// The grammar fails on much of what real makefiles put in values, recipes and `define`s, often for the whole file.
// It is shown the same lines with letters in those places; the tokens keep the real text.
import { type Line, linesOf } from "./lines";

const solid = (text: string): string => "x".repeat(text.length);
const blank = (text: string): string => " ".repeat(text.length);
/** A line that is to be one token passes as an assignment; see `asStatement`. */
const opaque = (text: string): string => (text.length < 3 ? text : `x=${solid(text.slice(2))}`);

function assignment(code: string): string {
  const { index, 0: operator } = /[:?+!]{0,3}=/.exec(code)!;
  const name = code.slice(0, index).trimEnd();
  if (name === "" || operator.length > 2) return opaque(code);
  const value = code.slice(index + operator.length).replace(/\S.*/s, solid);
  return solid(name).padEnd(index) + ":=".slice(-operator.length) + value;
}

function simplified(kind: Line["kind"], code: string): string {
  switch (kind) {
    case "assignment":
      return assignment(code);
    case "rule":
      if (/^[^;]*=/.test(code)) return opaque(code);
      return code.replace(/[^\s\\:;|]|\\(?!\r?\n)/g, "x").replace(/(?<=;).*/s, solid);
    case "if":
    case "else":
      return code
        .replace(/(ifn?eq\s*)(\S.{2,})/s, (_, keyword: string, pair: string) => `${keyword}(,${solid(pair.slice(3))})`)
        .replace(/(ifn?def\s+)(\S.*)/s, (_, keyword: string, name: string) => keyword + solid(name));
    case "endif":
      return code;
    default:
      return opaque(code);
  }
}

function masked({ kind, plain }: Line, text: string): string {
  if (kind === "recipe") return `\t${solid(text.slice(1))}`;
  const comment = text.slice(plain.length).replace(/[\r\n]/g, " ");
  if (kind === "blank") return blank(plain) + comment;
  // After a value or a call, the grammar takes a comment for more text.
  const keepsComment = kind === "if" || kind === "else" || kind === "endif" || kind === "rule";
  const whole = keepsComment ? plain : plain + solid(comment);
  const margin = blank(whole.slice(0, whole.search(/\S/)));
  const code = (margin + simplified(kind, whole.trim())).padEnd(whole.length);
  return keepsComment ? code + comment : code;
}

export function mask(text: string): string {
  let result = "";
  for (const line of linesOf(text)) {
    result += text.slice(result.length, line.start) + masked(line, text.slice(line.start, line.end));
  }
  return result + text.slice(result.length);
}

import type { Gap } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { isSpace, widthOf } from "../../src/text/source";

const LOOK_BEHIND = 120;

/** What a sticky `pattern` finds right after a node: by default, the spaces on its last line. */
export function spaceAfter({ source, end }: SyntaxNode, pattern: RegExp = /[ \t]*/y): string {
  pattern.lastIndex = end;
  return pattern.exec(source.text)?.[0].replaceAll("\r", "") ?? "";
}

/** The column at which the second line of a token starts, blank lines aside. */
export function marginOf(token: SyntaxNode): number {
  return widthOf(/\n([ \t]*)\S/.exec(token.text)?.[1] ?? "");
}

export const touches = ({ text }: Gap): boolean => text === "";
export const breaksLine = ({ text }: Gap): boolean => text.includes("\n");
export const holdsBlankLine = ({ text }: Gap): boolean => /\n\s*\n/.test(text);

/** Whether the token before a gap ends an operand, so that what follows may be applied to it. */
export function followsOperand({ before }: Gap): boolean {
  return before.named ? !before.isComment && !before.kind.includes("operator") : /^[)\]}]$/.test(before.kind);
}

/** Whether the token before a gap leans on what follows and stands off from an operand before it, as in `f -1`. */
export function isPrefix(gap: Gap): boolean {
  const { source, start } = gap.before;
  return touches(gap) && /[^-+*/=<>&|,:([{\s]\s+$/.test(source.text.slice(Math.max(start - LOOK_BEHIND, 0), start));
}

/** The lowest node that holds both sides of a gap. */
export function ownerOfGap({ before, after }: Gap): SyntaxNode {
  return before.ancestor((node) => node.end >= after.end)!;
}

/** Whether the nearest bracket around a gap is a round or a square one, within which lines run on. */
export function isInBrackets(gap: Gap): boolean {
  for (let node: SyntaxNode | undefined = ownerOfGap(gap); node; node = node.parent) {
    const [first, last] = [node.children[0]!, node.children.at(-1)!];
    const closer = last.isToken && !last.named ? last.kind : "";
    const opener = { ")": "(", "]": "[", "}": "{" }[closer];
    const open = opener && (first.kind === opener ? first : node.childOfKind(opener));
    if (open && open.end <= gap.after.start) return closer !== "}";
  }
  return false;
}

/** For a declaration that counts only as the very first bytes of its file. */
export function opensFile(token: SyntaxNode, text: string): boolean {
  return token.start === 0 && token.source.text.startsWith(text);
}

/** For a language that keeps the line ends of its source in a string. */
export function returnsInString(token: SyntaxNode): string | undefined {
  return token.role === "string" && token.text.includes("\r") ? "CR" : undefined;
}

/** All the white space around a token that is data up to its neighbours. */
export function spaceAround(token: SyntaxNode): string {
  const { text } = token.source;
  let start = token.start;
  while (start > 0 && isSpace(text.charCodeAt(start - 1))) start--;
  return `${text.slice(start, token.start)}|${spaceAfter(token, /\s*/y)}`.replaceAll("\r", "");
}

/** For a language to which a carriage return is part of the word before it. */
export function returnAfter({ source, end }: SyntaxNode): string {
  return source.text[end] === "\r" ? "CR" : "";
}

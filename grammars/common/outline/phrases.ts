// A phrase is a statement, a clause or an item between brackets. Patterns read its text, in which a block is `…`.
import type { SyntaxNode } from "../../../src/syntax/node";
import { perNode } from "../nodes";
import { isStatement } from "./members";

export interface Wording {
  /** Without comments, with one space for any white space, and with `""` for any string. */
  readonly text: string;
  /** Where each token and block begins in it. */
  readonly offsets: ReadonlyMap<SyntaxNode, number>;
}

/** Bounds the work of the patterns. */
const LONGEST_TEXT = 2000;

const bracketed = (depth: number): string =>
  String.raw`[([{](?:[^()[\]{}]${depth > 1 ? `|${bracketed(depth - 1)}` : ""})*[)\]}]`;

/** For a pattern: a pair of brackets and all that is between them. */
export const GROUP = `(?:${bracketed(5)})`;

/** For a pattern: a pair of brackets, or else one character that is not among `stops`. */
export const anyBut = (stops = ""): string => String.raw`(?:${GROUP}|[^()[\]{}${stops}])`;

/** A pattern from a template, so that it can hold shared parts. */
export const pattern = (parts: TemplateStringsArray, ...values: string[]): RegExp =>
  new RegExp(String.raw(parts, ...values), "u");

export function withFlags({ source, flags }: RegExp, more: string): RegExp {
  return new RegExp(source, [...new Set(flags + more)].join(""));
}

/** A block of statements. One that shares a line with its brackets, as a record pattern does, is read as text. */
export function isBody(node: SyntaxNode): boolean {
  return node.field === "body" && (isStatement(node.parent!) || node.parent!.line < node.parent!.lastLine);
}

export const wordingOf = perNode((phrase): Wording => {
  const offsets = new Map<SyntaxNode, number>();
  let [text, last] = ["", phrase.start];
  const add = (node: SyntaxNode, spelling: string): void => {
    if (text && node.start > last) text += " ";
    offsets.set(node, text.length);
    text += spelling;
    last = node.end;
  };
  phrase.walk((node) => {
    if (node.isComment || node.kind === "clauses" || text.length > LONGEST_TEXT) return false;
    if (node.isToken) add(node, node.role === "code" || node.kind === "quoted_name" ? node.text : '""');
    else if (node === phrase || !isBody(node)) return true;
    else add(node, node.children[0]!.named ? "…" : `${node.children[0]!.text}…${node.children.at(-1)!.text}`);
    return false;
  });
  return { text, offsets };
});

export const phraseOf = (node: SyntaxNode): SyntaxNode | undefined => node.ancestor(isStatement);

/** A phrase, or round brackets, which have a text as well. */
export const hasWording = (node: SyntaxNode): boolean => isStatement(node) || node.kind === "()";

/** The nodes whose text holds a token, from the innermost on. */
export function phrasesWith(token: SyntaxNode): SyntaxNode[] {
  const phrases: SyntaxNode[] = [];
  for (let at = token.ancestor(hasWording); at && wordingOf(at).offsets.has(token); at = at.ancestor(hasWording))
    phrases.push(at);
  return phrases;
}

/** The text of its phrase before a node, without the last space. */
export function textBefore(node: SyntaxNode): string {
  const phrase = phraseOf(node);
  if (!phrase) return "";
  const { text, offsets } = wordingOf(phrase);
  return text.slice(0, offsets.get(node)).trimEnd();
}

/** The block that a statement stands in. A clause has none, and neither has the top level. */
export function bodyAround(phrase: SyntaxNode): SyntaxNode | undefined {
  const list = phrase.parent!.kind === "definition" ? phrase.parent!.parent! : phrase.parent!;
  return list.field === "body" ? list : undefined;
}

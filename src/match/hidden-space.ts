// White space that has a meaning, although the tree does not show it. The diff and the merge both judge by this.
import type { Language } from "../language/profile";
import type { SyntaxNode } from "../syntax/node";

/** The lines of a file in which a comment may declare its encoding. */
const CODING_LINES = 2;
const LONGEST_DIRECTIVE = 200;

/** What the comments that tools read, in whatever language, owe to their place. */
function placeOfComment({ source, start, end, line }: SyntaxNode): string {
  const text = source.text.slice(start, Math.min(end + 1, start + LONGEST_DIRECTIVE));
  if (start === 0 && text.startsWith("#!")) return text.includes("\r") ? "shebang CR" : "shebang";
  return /coding[:=]/.test(text) && line < CODING_LINES ? "coding" : "";
}

/** What white space adds to the value of a token; "" if nothing. */
export function spaceOfToken(language: Language, token: SyntaxNode): string {
  return `${token.start === 0 || token.isComment ? placeOfComment(token) : ""}${language.hiddenSpace?.(token) || ""}`;
}

/** What the white space between two neighbouring tokens means; "" if nothing. */
export function spaceBetween(language: Language, before: SyntaxNode, after: SyntaxNode): string {
  const text = before.source.text.slice(before.end, after.start);
  // A comment at the end of a line is about that line, and a linter may take orders from it.
  const trails = after.isComment && !text.includes("\n");
  const missesItsLine = before.isComment && /\n\s*\n/.test(text) && /next.?line/i.test(before.text);
  return `${trails ? "trails" : ""}${missesItsLine ? "misses" : ""}${language.gapMeaning?.({ before, after, text }) || ""}`;
}

/** The tokens of a node, of which a folded part gives only its ends: all versions share what lies between. */
function collectTokens(node: SyntaxNode, into: (SyntaxNode | undefined)[]): void {
  const edge = (from: SyntaxNode, at: 0 | -1): SyntaxNode => (from.isToken ? from : edge(from.children.at(at)!, at));
  if (node.isToken) into.push(node);
  else if (node.isFolded) into.push(edge(node, 0), undefined, edge(node, -1));
  else for (const child of node.children) collectTokens(child, into);
}

function spaceWithin(language: Language, nodes: readonly SyntaxNode[]): string {
  const tokens: (SyntaxNode | undefined)[] = [];
  for (const node of nodes) collectTokens(node, tokens);
  // Places are counted in named tokens, as formatters add and drop punctuation.
  let [place, found] = [0, ""];
  tokens.forEach((token, at) => {
    if (!token) return;
    const before = tokens[at - 1];
    const space = (before ? spaceBetween(language, before, token) : "") + spaceOfToken(language, token);
    if (space) found += `${place} ${space}\0`;
    if (token.named) place++;
  });
  return found;
}

/** For two rows of nodes that are equal as trees: whether the white space in them means the same too. */
export function areSpacedAlike(language: Language, a: readonly SyntaxNode[], b: readonly SyntaxNode[]): boolean {
  return spaceWithin(language, a) === spaceWithin(language, b);
}

import type { SyntaxNode } from "../../src/syntax/node";
import { marginOf, spaceAfter } from "../common/space";

/** A block scalar keeps the spaces that end its last line, with `+` its last blank lines, and with a digit its margin. */
export function hiddenSpace(token: SyntaxNode): string | undefined {
  if (token.kind !== "block_scalar") return undefined;
  const header = /^\S+/.exec(token.text)![0];
  const owner = token.ancestor(({ kind }) => kind === "block_mapping_pair" || kind === "block_sequence_item");
  const margin = /\d/.test(header) ? marginOf(token) - (owner?.column ?? 0) : "";
  return `${margin}${spaceAfter(token, header.includes("+") ? /(?:[ \t]*\r?\n)*/y : undefined)}`;
}

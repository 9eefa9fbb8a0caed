import { Data, ITEM } from "../common/families/data";

export function stringOf(literal: string): string {
  try {
    return String(JSON.parse(literal));
  } catch {
    return literal;
  }
}

export const data = new Data((node) => {
  if (node.kind === "pair") return [stringOf(node.children[0]!.text)];
  return node.isElement && node.parent?.kind === "array" ? [ITEM] : undefined;
});

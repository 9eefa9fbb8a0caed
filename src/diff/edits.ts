import { spaceBetween, spaceOfToken } from "../match/hidden-space";
import type { SyntaxNode } from "../syntax/node";
import type { Tree } from "../syntax/tree";
import type { Both } from "./alignment";
import { heaviestRisingRun } from "./order";

/** Each paired node of either tree, with its partner. Partners are branches of one kind, or tokens. */
export type Pairs = ReadonlyMap<SyntaxNode, SyntaxNode>;

/** Code below this size that turns up in another place may well be there by chance. */
export const CHANCE_TOKENS = 8;

/** An insertion or a deletion takes all that lies below its node, except what a move brings in or takes away. */
export type Edit =
  | { readonly type: "delete"; readonly old: SyntaxNode; readonly new?: undefined }
  | { readonly type: "insert"; readonly old?: undefined; readonly new: SyntaxNode }
  | { readonly type: "update"; readonly old: SyntaxNode; readonly new: SyntaxNode }
  | Move;

export interface Move {
  readonly type: "move";
  readonly old: SyntaxNode;
  readonly new: SyntaxNode;
}

/** The children of a paired node that are still its children, and in their order. The largest stay. */
function stayingChildren(old: SyntaxNode, pairs: Pairs): readonly SyntaxNode[] {
  const parent = pairs.get(old);
  return heaviestRisingRun(
    parent ? old.children.filter((child) => pairs.get(child)?.parent === parent) : [],
    (child) => pairs.get(child)!.index,
    (child) => (child.named ? child.size : 0.1),
  );
}

/**
 * The old tokens beside which white space took on another meaning. Of the two tokens around a gap, the one that
 * begins a line or is an operator shows that best.
 */
export function respacedTokens({ old, new: next }: Both<Tree>, pairs: Pairs): Set<SyntaxNode> {
  const { language } = old;
  const [tokens, newTokens] = [old.root.tokens(), next.root.tokens()];
  const followers = new Map(newTokens.map((token, at) => [token, newTokens[at + 1]]));
  const respaced = new Set<SyntaxNode>();
  tokens.forEach((token, at) => {
    const [partner, after] = [pairs.get(token), tokens[at + 1]];
    if (!partner) return;
    if (spaceOfToken(language, token) !== spaceOfToken(language, partner)) respaced.add(token);
    const newAfter = followers.get(partner);
    if (!after || !newAfter || pairs.get(after) !== newAfter) return;
    if (spaceBetween(language, token, after) === spaceBetween(language, partner, newAfter)) return;
    const isSign = /^[^\w\s)\]}>"']+$/.test(token.text);
    respaced.add(isSign && !after.startsLine && !newAfter.startsLine ? token : after);
  });
  return respaced;
}

/** The edits that turn one tree into the other, for any pairs that include the roots. Insertions come last. */
export function editScript({ root }: Tree, pairs: Pairs, respaced?: ReadonlySet<SyntaxNode>): Edit[] {
  const differ = (old: SyntaxNode, next: SyntaxNode): boolean =>
    old.content !== next.content || respaced?.has(old) === true;
  const edits: Edit[] = [];
  const visit = (node: SyntaxNode): void => {
    const staying = stayingChildren(node, pairs);
    let next = 0;
    for (const child of node.children) {
      const partner = pairs.get(child);
      const stays = child === staying[next];
      if (stays) next++;
      else if (partner) edits.push({ type: "move", old: child, new: partner });
      else if (pairs.has(node)) edits.push({ type: "delete", old: child });
      if (!child.isToken) visit(child);
      // Under another parent a word may well be of another kind, and its move says all there is to say.
      else if (partner && (differ(child, partner) || (stays && child.kind !== partner.kind)))
        edits.push({ type: "update", old: child, new: partner });
    }
  };
  visit(root);
  pairs.get(root)!.walk((node) => {
    if (!pairs.has(node) && pairs.has(node.parent!)) edits.push({ type: "insert", new: node });
  });
  return edits;
}

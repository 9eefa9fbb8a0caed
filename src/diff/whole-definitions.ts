// A new definition and a deleted one share brackets, keywords and a line or two by chance. Each reads best in one piece.
import type { SyntaxNode } from "../syntax/node";
import type { Tree } from "../syntax/tree";
import { standsAlone } from "../verify/nesting";
import { AGES, type Both, both } from "./alignment";
import { isDefinition } from "./definitions";
import { CHANCE_TOKENS } from "./edits";
import { keptShare, type Pairing } from "./pairing";

/** A definition that is made of more old code than this wraps or renames that code. */
const MOST_KEPT = 0.5;

/** Frees what definitions that only one version has share by chance, and gives the tokens that must stay free. */
export function keepDefinitionsWhole(pairing: Pairing, trees: Both<Tree>): Set<SyntaxNode> {
  const unpaired = both((age) => {
    const found: SyntaxNode[] = [];
    trees[age].root.walk((node) => void (!pairing.has(node) && isDefinition(trees[age], node) && found.push(node)));
    return found;
  });
  const names = both((age) => new Set(unpaired[age].map((node) => trees[age].member(node).name)));
  const whole = new Set<SyntaxNode>();
  for (const age of AGES) {
    for (const node of unpaired[age]) {
      const hasNamesake = names[age === "old" ? "new" : "old"].has(trees[age].member(node).name);
      if (!hasNamesake && keptShare(node, pairing) < MOST_KEPT) whole.add(node);
    }
  }
  const free = new Set<SyntaxNode>();
  for (const age of AGES) {
    for (const definition of unpaired[age].filter((node) => whole.has(node))) {
      definition.walk((node) => {
        const partner = pairing.get(node);
        const least = partner?.ancestor((above) => whole.has(above)) ? 2 * CHANCE_TOKENS : CHANCE_TOKENS;
        if (partner && node.size >= least && node.startsLine && standsAlone(trees[age], node)) return false;
        pairing.release(node);
        if (node.isToken) free.add(node);
        return true;
      });
    }
  }
  return free;
}

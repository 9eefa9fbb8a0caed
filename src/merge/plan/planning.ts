import { Comparison } from "../../match/comparison";
import type { Tree } from "../../syntax/tree";
import { mapVersions, SIDES } from "../../versions";
import { type Carried, carryEdits } from "./carry-edits";
import { choicesIn, type Part } from "./plan";
import { Planner } from "./planner";

export interface Plan {
  readonly root: Part;
  /** The trees that `root` is made of: those of the sides after `carried` was applied to their texts. */
  readonly comparison: Comparison;
  readonly carried: readonly Carried[];
}

const planWith = (planner: Planner): Part => planner.merge(mapVersions(planner.comparison.trees, (tree) => tree.root));

/** Edits follow moved code before any reformat is given up, as a reformat may be able to follow too. */
export function planMerge(original: Comparison, parse: (text: string) => Tree): Plan {
  const plain = planWith(new Planner(original, false));
  if (choicesIn([plain]).length === 0) return { root: plain, comparison: original, carried: [] };

  let comparison = original;
  const carried: Carried[] = [];
  for (const mover of SIDES) {
    const handover = carryEdits(comparison, mover);
    if (!handover) continue;
    const { trees, budget } = comparison;
    const edited = { base: trees.base, ours: parse(handover.texts.ours), theirs: parse(handover.texts.theirs) };
    if (SIDES.some((side) => edited[side].errors.length > trees[side].errors.length)) continue;
    comparison = new Comparison(edited, budget);
    carried.push(...handover.carried);
  }
  return { root: planWith(new Planner(comparison)), comparison, carried };
}

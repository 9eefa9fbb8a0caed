import type { Tree } from "../syntax/tree";
import { type Side, SIDES } from "../versions";
import { faultsOf, syntaxError } from "./faults";
import type { Provenance } from "./provenance";
import type { RuleFault } from "../language/rule";
import { groupBy } from "../text/sequence";

const kindOf = (fault: RuleFault): string => `${fault.rule.id} ${fault.message}`;

/** The faults of a merged text that neither side already had. */
export function newFaults(merged: Tree, provenance: Provenance): RuleFault[] {
  const faults = faultsOf(merged);
  if (faults.length === 0) return [];
  const inherited = new Set(SIDES.flatMap((side) => inheritedFrom(side, merged, provenance)));
  return faults.filter((fault) => !inherited.has(fault));
}

function inheritedFrom(side: Side, merged: Tree, { inputs, toSide }: Provenance): RuleFault[] {
  const tree = inputs.tree(side);
  const own = groupBy(faultsOf(tree), kindOf);
  const lineText = ({ source }: Tree, fault: RuleFault): string =>
    source.lines[source.lineAt(fault.start)]?.trim() ?? "";

  return [...groupBy(faultsOf(merged), kindOf)].flatMap(([kind, faults]) => {
    const old = own.get(kind) ?? [];
    // A parser recovers from one old error in different ways, depending on what stands around it.
    if (faults[0]!.rule.id === syntaxError.id && faults.length <= old.length) return faults;
    const [mergedByText, oldByText] = [
      groupBy(faults, (f) => lineText(merged, f)),
      groupBy(old, (f) => lineText(tree, f)),
    ];
    return faults.filter((fault) => {
      const text = lineText(merged, fault);
      if (mergedByText.get(text)!.length <= (oldByText.get(text)?.length ?? 0)) return true;
      const { from, to } = toSide[side].project(merged.source.lineAt(fault.start), merged.source.lastLineOf(fault));
      return old.some((known) => tree.source.lineAt(known.start) < to && tree.source.lastLineOf(known) >= from);
    });
  });
}

import { LimitError } from "../errors";
import type { Tree } from "../syntax/tree";
import type { RuleFault } from "../language/rule";
import { mayBeMisindented, type Reading, readingsOf } from "./readings";

export interface Fixed {
  readonly tree: Tree;
  /** What was re-indented, and for which fault. */
  readonly applied: readonly (Reading & { readonly message: string })[];
  /** For the faults that several readings would mend, by the line of the fault. */
  readonly choices: ReadonlyMap<number, readonly Reading[]>;
  /** Why the search stopped before it had tried every fault. */
  readonly stopped?: string;
}

/** Mends each fault that has exactly one well-formed reading, from the top of the file down. */
export function fixIndentation(
  original: Tree,
  faultsIn: (tree: Tree) => readonly RuleFault[],
  parse: (text: string) => Tree,
): Fixed {
  const applied: Fixed["applied"][number][] = [];
  const choices = new Map<number, readonly Reading[]>();
  for (let [tree, done] = [original, -1]; ;) {
    const [fault] = faultsIn(tree)
      .filter((found) => mayBeMisindented(tree, found) && tree.source.lineAt(found.start) > done)
      .sort((a, b) => a.start - b.start);
    if (!fault) return { tree, applied, choices };
    done = tree.source.lineAt(fault.start);
    let readings: Reading[];
    try {
      readings = readingsOf(tree, fault, parse);
    } catch (error) {
      if (error instanceof LimitError) return { tree, applied, choices, stopped: error.message };
      throw error;
    }
    if (readings.length > 1) choices.set(done, readings);
    else if (readings[0]) {
      applied.push({ ...readings[0], message: fault.message });
      tree = readings[0].tree;
    }
  }
}

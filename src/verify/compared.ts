import type { RuleFault } from "../language/rule";
import type { Tree } from "../syntax/tree";
import { eachVersion } from "../versions";
import type { Inputs } from "./inputs";

/** What the language's own rules find by comparing a merged text with its versions. */
export function comparedFaults(merged: Tree, inputs: Inputs): RuleFault[] {
  return (merged.language.rules ?? []).flatMap((rule) => {
    const faults = rule.compare?.(
      merged,
      eachVersion((version) => inputs.tree(version)),
    );
    return faults?.map((fault) => ({ ...fault, rule })) ?? [];
  });
}

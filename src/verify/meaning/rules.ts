// These rules compare a merge with its sides, so `check`, which sees one version, does not run them.
import type { RuleInfo } from "../../language/rule";

const name = (id: string, description: string): RuleInfo => ({ id, family: "name", description });
const flow = (id: string, description: string): RuleInfo => ({ id, family: "flow", description });

export const UNBOUND_NAME = name("unbound-name", "One side uses a name that the other removed, renamed or moved away.");
export const CAPTURED_NAME = name(
  "captured-name",
  "After the merge, a name refers to something else than its author meant.",
);
export const EARLY_USE = name("used-before-definition", "After the merge, a name is used before it has a value.");
export const CALL_MISMATCH = name("call-mismatch", "One side calls a function whose parameters the other changed.");
export const ASSIGNED_CONSTANT = name(
  "assigned-constant",
  "One side assigns to a variable that the other made constant.",
);
export const UNUSED_NAME = name("unused-name", "Together the sides removed every use of a name that must be used.");

export const UNREACHABLE = flow("unreachable", "One side's code stands after the other's exit or catch-all.");
export const FALL_THROUGH = flow(
  "fall-through",
  "After the merge, control falls into a case that it did not reach before.",
);
export const CAPTURED_JUMP = flow(
  "captured-jump",
  "After the merge, a jump leaves another loop or function than its author meant.",
);
export const STRAY_AWAIT = flow(
  "await-outside-async",
  "One side awaits in a function that the other made synchronous.",
);
export const CHANGED_BRANCH = flow(
  "changed-branch",
  "After the merge, new code runs under another condition than its neighbours did.",
);

export const MEANING_RULES: readonly RuleInfo[] = [
  UNBOUND_NAME,
  CAPTURED_NAME,
  EARLY_USE,
  CALL_MISMATCH,
  ASSIGNED_CONSTANT,
  UNUSED_NAME,
  UNREACHABLE,
  FALL_THROUGH,
  CAPTURED_JUMP,
  STRAY_AWAIT,
  CHANGED_BRANCH,
];

import { type Certainties, type Kind, KINDS, NEEDS_SCOPES } from "../../config/kinds";
import type { Language } from "../../language/profile";
import type { Comparison } from "../../match/comparison";
import { mapVersions } from "../../versions";
import { conflictOver, type Part } from "../plan/plan";
import type { Plan } from "../plan/planning";
import { stepsOfCarried } from "./carried";
import { contestsIn } from "./contests";
import { linesOfNodes } from "./edits";
import { type Dispute, disputesIn } from "./reasons";
import type { Step } from "./step";
import { Steps } from "./steps";

/** What a plan rests on. */
export interface Judgement {
  readonly sure: readonly Step[];
  readonly suggested: readonly Step[];
  /** The choices for which there is no suggestion. */
  readonly left: readonly Dispute[];
  /** The plan with its sure steps alone. Undefined if another one cannot be taken out of it. */
  readonly cautious: Part | undefined;
  /** The plan with the suggested steps too. */
  readonly bold: Part;
}

export function isSure(kind: Kind, { scopes, isData }: Language, certainties: Certainties): boolean {
  const isUnchecked = !scopes && !isData && NEEDS_SCOPES.includes(kind);
  return (certainties[kind] ?? (isUnchecked ? "suggested" : KINDS[kind])) === "sure";
}

function rewritten(part: Part, change: (part: Part) => readonly Part[] | undefined): readonly Part[] {
  const parts = change(part);
  if (parts) return parts.flatMap((one) => (one.type === "choice" ? one : rewritten(one, change)));
  return [part.type === "branch" ? { ...part, parts: part.parts.flatMap((inner) => rewritten(inner, change)) } : part];
}

export function judge(original: Comparison, { comparison, root, carried }: Plan, certainties: Certainties): Judgement {
  const { base } = original.trees;
  const contests = contestsIn(mapVersions(original.trees, ({ source }) => source));
  const planned = new Steps(comparison, contests);
  planned.visit(root, linesOfNodes(base.root));
  const disputes = disputesIn(comparison, root);
  const steps: Step[] = [
    ...disputes.flatMap(({ choice, lines, message }) =>
      choice.suggestion ? { kind: choice.suggestion.kind, lines, message, part: choice } : [],
    ),
    ...carried.flatMap((one) => stepsOfCarried(one, contests)),
    ...planned.found,
  ];
  const suggested = steps.filter(({ kind }) => !isSure(kind, base.language, certainties));
  const withheld = new Set(suggested.map(({ part }) => part));
  const taken = (part: Part): readonly Part[] | undefined =>
    part.type === "choice" ? part.suggestion?.parts : undefined;
  const undone = (part: Part): Part[] => [part.type === "choice" ? part : conflictOver(part.origins)];
  return {
    sure: steps.filter((step) => !suggested.includes(step)),
    suggested,
    left: disputes.filter(({ choice }) => !choice.suggestion),
    cautious: withheld.has(undefined)
      ? undefined
      : rewritten(root, (part) => (withheld.has(part) ? undone(part) : taken(part)))[0],
    bold: rewritten(root, taken)[0]!,
  };
}

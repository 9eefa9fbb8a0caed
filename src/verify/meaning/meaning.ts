import type { RuleFault } from "../../language/rule";
import { isBinding, isUse, namesOf } from "../../meaning/names";
import { type Occurrence, wordsIn } from "../../meaning/occurrences";
import { picks } from "../../meaning/selector";
import { isMinified } from "../../syntax/minified";
import type { SyntaxNode } from "../../syntax/node";
import { groupBy } from "../../text/sequence";
import { eachSide, otherSide, SIDES, type Sides } from "../../versions";
import type { Origins } from "../origins";
import { checkBinding } from "./bindings";
import { checkBranch } from "./branches";
import { checkFlow } from "./flow";
import { type Footprint, footprintOf } from "./footprints";
import { checkOldForm } from "./old-form";
import { checkOldSpelling } from "./old-spelling";
import { CAPTURED_NAME } from "./rules";
import { checkUse } from "./uses";

/** The names that a merge can have broken: those in one side's lines, where the other's changes mention them or lie near. */
function endangeredNames(
  { merged }: Origins,
  footprints: Sides<Footprint>,
  shared: readonly SyntaxNode[],
): Set<Occurrence> {
  const { source } = merged;
  const names = namesOf(merged);
  const found = new Set<Occurrence | undefined>();
  const sharedLines = new Uint8Array(source.lines.length);
  for (const { line, lastLine } of shared) sharedLines.fill(1, line, lastLine + 1);
  for (const side of SIDES) {
    for (const line of footprints[side].lines) {
      for (const { 0: word, index } of wordsIn(source.lines[line]!, names.scopes))
        if (sharedLines[line] || footprints[otherSide(side)].words.has(word))
          found.add(names.at(word, source.lineStart(line) + index));
    }
  }
  found.delete(undefined);
  return found as Set<Occurrence>;
}

/** Old code, too, breaks where each side took away one of two bindings, or one of two uses. */
function namesThinnedByBoth(origins: Origins, { ours, theirs }: Sides<Footprint>): Occurrence[] {
  const names = namesOf(origins.merged);
  const mindsUnused = names.scopes.binders.some(({ mustBeUsed }) => mustBeUsed);
  return [...ours.removedWords].flatMap((word) => {
    if (!theirs.removedWords.has(word)) return [];
    const lostBinding = SIDES.every((side) =>
      origins.provenance.toSide[side].hunks.some(({ otherFrom, otherTo }) => {
        const tree = origins.tree(side);
        const span = { start: tree.source.lineStart(otherFrom), end: tree.source.lineStart(otherTo) };
        return namesOf(tree).occurrences(word, span).some(isBinding);
      }),
    );
    return lostBinding ? names.occurrences(word) : mindsUnused ? names.occurrences(word).filter(isBinding) : [];
  });
}

function nameFaults(origins: Origins, occurrences: Iterable<Occurrence>): RuleFault[] {
  const faults: RuleFault[] = [];
  for (const occurrence of occurrences) {
    origins.provenance.inputs.budget.checkTime();
    const fault = isBinding(occurrence)
      ? checkBinding(origins, occurrence)
      : isUse(occurrence) && checkUse(origins, occurrence);
    if (fault) faults.push(fault);
  }
  // One report says it for all uses of a name.
  return [...groupBy(faults, ({ message, isDoubt }) => `${isDoubt} ${message}`).values()].map(([first]) => first!);
}

function flowFaults(origins: Origins, { ours, theirs }: Sides<Footprint>, item: SyntaxNode): RuleFault[] {
  const faults: RuleFault[] = [];
  item.walk((node) => {
    if (node.isFolded || !node.isElement) return false;
    const isWritten = ours.lines.has(node.line) || theirs.lines.has(node.line);
    const fault = isWritten ? (checkFlow(origins, node) ?? checkBranch(origins, node)) : undefined;
    const last = faults.at(-1);
    if (fault && (last?.rule !== fault.rule || last.cause?.line !== fault.cause?.line)) faults.push(fault);
    return !fault;
  });
  return faults;
}

/** In a script, one side's exit bears on all the items below it. */
function exitFaults(origins: Origins, { ours, theirs }: Sides<Footprint>, shared: readonly SyntaxNode[]): RuleFault[] {
  const { root, language } = origins.merged;
  const items = [...ours.items, ...theirs.items].filter((item) => item.parent === root && !shared.includes(item));
  if (!items.some((item) => picks(language.scopes!.flow?.exits, item))) return [];
  return items.flatMap((item) => checkFlow(origins, item) ?? []).slice(0, 1);
}

/** New code in a form or a spelling that the other side did away with. */
function outdatedUses(origins: Origins, footprints: Sides<Footprint>, occurrences: Set<Occurrence>): RuleFault[] {
  const isMentionedByBoth = ({ name }: Occurrence): boolean => SIDES.every((side) => footprints[side].words.has(name));
  const uses = [...occurrences].filter(isUse).filter(isMentionedByBoth);
  return [
    ...uses.flatMap((use) => checkOldForm(origins, use) ?? []),
    ...SIDES.flatMap((side) => checkOldSpelling(origins, side, footprints[side].lines) ?? []),
  ];
}

/** Meaning is traced by lines, which in minified code tell nothing. */
function minifiedChange({ merged: { source }, provenance }: Origins): RuleFault | undefined {
  const isChanged = (line: number): boolean => SIDES.some((side) => provenance.toSide[side].at(line) === undefined);
  const line = isMinified(source) ? source.lines.findIndex((_, at) => isChanged(at)) : -1;
  if (line < 0) return undefined;
  const start = source.lineStart(line);
  return {
    rule: CAPTURED_NAME,
    start,
    end: start,
    isDoubt: true,
    message: "the names of minified code cannot be checked",
  };
}

/** Finds the code of a merged tree whose names or flow mean something else than in the side that wrote it. */
export function findChangedMeaning(origins: Origins, isResolution: boolean): RuleFault[] {
  const { merged, provenance } = origins;
  const { scopes } = merged.language;
  if (!scopes) return [];
  const minified = minifiedChange(origins);
  if (minified) return [minified];
  const footprints = eachSide((side) => footprintOf(merged, scopes, provenance, side));
  const shared = [...footprints.ours.items].filter((item) => footprints.theirs.items.has(item));
  const occurrences = new Set([
    ...endangeredNames(origins, footprints, shared),
    ...namesThinnedByBoth(origins, footprints),
  ]);
  const faults = [
    ...nameFaults(origins, occurrences),
    ...shared.flatMap((item) => flowFaults(origins, footprints, item)),
    ...exitFaults(origins, footprints, shared),
    // A doubt stops no clean merge, so those that take a search of their own are sought only in resolutions.
    ...(isResolution ? outdatedUses(origins, footprints, occurrences) : []),
  ];
  // Where a parser stumbled, scopes end at the wrong places.
  const isMisread = (fault: RuleFault): boolean => {
    const item = merged.root.children.find(({ end }) => end > fault.start) ?? fault;
    return merged.hasErrorIn(item) || provenance.isMisread(merged.source.lineAt(fault.start));
  };
  return faults.map((fault) => (isMisread(fault) ? { ...fault, isDoubt: true } : fault));
}

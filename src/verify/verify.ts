import type { Range } from "../text/three-way";
import type { Source, Span } from "../text/source";
import type { Tree } from "../syntax/tree";
import { eachSide, type Side, SIDES } from "../versions";
import { newFaults } from "./blame";
import { comparedFaults } from "./compared";
import { findDisplaced } from "./displaced";
import { syntaxError } from "./faults";
import { type Finding, toFinding } from "./finding";
import type { Inputs } from "./inputs";
import { findChangedMeaning } from "./meaning/meaning";
import { Origins } from "./origins";
import { Provenance, type Region } from "./provenance";
import type { RuleFault } from "../language/rule";
import { type Levels, type RatedFault, rateFaults } from "./severity";

/** What is wrong with a merged text through the merge's doing. */
export interface Verdict {
  readonly tree: Tree;
  readonly provenance: Provenance;
  readonly faults: readonly RatedFault[];
  /** Those of the faults that stop a merge. */
  readonly errors: readonly RatedFault[];
  /** What may be a fault, though the file cannot show it. These are not among `faults`. */
  readonly doubts: readonly RatedFault[];
}

export function linesOf(source: Source, span: Span): Range {
  return { from: source.lineAt(span.start), to: source.lastLineOf(span) + 1 };
}

/** One broken block sets off several checks. The most specific one speaks for the rest. */
function withoutEchoes(faults: readonly RuleFault[], { root, source }: Tree): RuleFault[] {
  const topLevel = (span: Span): Span => root.children.find((child) => child.end > span.start) ?? span;
  const kept: RuleFault[] = [];
  for (const fault of faults) {
    const isVague = fault.rule.id === syntaxError.id || !["malformed", "duplicate"].includes(fault.rule.family);
    const own = linesOf(
      source,
      fault.rule.id === syntaxError.id ? { ...fault, start: Math.min(fault.start, topLevel(fault).start) } : fault,
    );
    const echoes = (first: RuleFault): boolean => {
      const other = linesOf(source, first.block ?? first);
      return first.rule.family === "malformed" && own.from <= other.to && other.from < own.to;
    };
    if (!isVague || !kept.some(echoes)) kept.push(fault);
  }
  return kept;
}

/** Code that is malformed, doubled or under the wrong parent has lost its meaning too, which need not be said. */
function withMeaning(faults: readonly RuleFault[], origins: Origins, isResolution: boolean): RuleFault[] {
  const { source } = origins.merged;
  const said = faults.flatMap((fault) => [fault, fault.related ?? fault].map((span) => linesOf(source, span)));
  const isNews = ({ start }: RuleFault): boolean =>
    !said.some(({ from, to }) => from <= source.lineAt(start) && source.lineAt(start) < to);
  return [...faults, ...findChangedMeaning(origins, isResolution).filter(isNews)];
}

export function verify(inputs: Inputs, text: string, levels: Levels, isResolution = false): Verdict {
  const tree = inputs.parse(text);
  const provenance = new Provenance(inputs, tree.source);
  const origins = new Origins(tree, provenance);
  const found = withMeaning(
    [...newFaults(tree, provenance), ...comparedFaults(tree, inputs), ...findDisplaced(origins, isResolution)],
    origins,
    isResolution,
  );
  const rated = rateFaults(withoutEchoes(found, tree), tree, levels);
  const faults = rated.filter(({ isDoubt }) => !isDoubt);
  const errors = faults.filter(({ severity }) => severity === "error");
  return { tree, provenance, faults, errors, doubts: rated.filter(({ isDoubt }) => isDoubt) };
}

/** The places that a fault is about, as ranges of merged lines. */
export function placesOf(fault: RuleFault, source: Source): Range[] {
  return [fault, ...(fault.related ? [fault.related] : [])].map((span) => linesOf(source, span));
}

/** The change by a side that brought a fault about. */
export function causeOf(fault: RuleFault, provenance: Provenance, side: Side): Region | undefined {
  const line = fault.cause?.side === side ? fault.cause.line : undefined;
  return provenance.nearestChange(
    side,
    line === undefined ? placesOf(fault, provenance.merged) : [{ from: line, to: line + 1 }],
  );
}

export function findingsOf({ faults, provenance, tree: { source } }: Verdict, path: string): Finding[] {
  const inOrder = [...faults].sort((a, b) => a.start - b.start);
  return inOrder.map((fault) => {
    const places = placesOf(fault, source);
    const causes = SIDES.flatMap((side) => {
      const nearest = causeOf(fault, provenance, side);
      return nearest ? provenance.describe(nearest, side) : [];
    });
    const sides = eachSide((side) => {
      const count = Math.max(provenance.inputs.sources[side].lines.length, 1);
      const projected = places.map((place) => provenance.toSide[side].project(place.from, place.to - 1));
      const { from, to } = projected.find((range) => range.to > range.from) ?? projected[0]!;
      const line = Math.min(from + 1, count);
      return { line, endLine: Math.min(Math.max(to, line), count) };
    });
    return { ...toFinding(fault, fault.severity, path, source), causes, sides };
  });
}

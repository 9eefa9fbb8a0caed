import type { Tree } from "../syntax/tree";
import type { Severity } from "./finding";
import type { RuleFault } from "../language/rule";

export type Level = Severity | "off";

/** The level of each rule for one path. A rule that is not listed is an error. */
export type Levels = Readonly<Record<string, Level>>;

const DIRECTIVE = /offside-(ignore|warn)(-file)?(?![\w-])((?:[ \t,]+[a-z][a-z-]*)*)/g;

interface Directive {
  readonly level: Level;
  /** Empty for every rule. */
  readonly rules: readonly string[];
  readonly covers: (line: number) => boolean;
}

/** A directive covers the line that it ends, or, on a line of its own, the line after it. */
function directivesIn(tree: Tree): Directive[] {
  return [...tree.source.text.matchAll(DIRECTIVE)].flatMap(({ index, 1: verb, 2: wholeFile, 3: ids }) => {
    const comment = tree.root.nodeAt(index);
    if (!comment.isComment) return [];
    const target = tree.source.lineAt(index) + (comment.startsLine ? 1 : 0);
    return {
      level: verb === "warn" ? "warning" : "off",
      rules: ids!.split(/[ \t,]+/).filter(Boolean),
      covers: (line: number) => wholeFile !== undefined || line === target,
    };
  });
}

export interface RatedFault extends RuleFault {
  readonly severity: Severity;
}

/** Applies the configuration and the comments in the code, and drops the faults that they turn off. */
export function rateFaults(faults: readonly RuleFault[], tree: Tree, levels: Levels): RatedFault[] {
  if (faults.length === 0) return [];
  const directives = directivesIn(tree);
  return faults.flatMap((fault) => {
    const lines = [fault, fault.block, fault.related].flatMap((span) => (span ? tree.source.lineAt(span.start) : []));
    const directive = directives.find(
      ({ rules, covers }) => (rules.length === 0 || rules.includes(fault.rule.id)) && lines.some(covers),
    );
    const configured = levels[fault.rule.id] ?? "error";
    const severity = configured === "off" ? "off" : (directive?.level ?? configured);
    return severity === "off" ? [] : { ...fault, severity };
  });
}

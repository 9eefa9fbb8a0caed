import { findConflicts } from "../text/markers";
import type { Source } from "../text/source";
import type { Tree } from "../syntax/tree";
import { CONFLICT_MARKER } from "../verify/catalogue";
import type { RuleFault } from "../language/rule";

/** A line of `=` alone may underline a heading, so it counts only inside a conflict. */
const MARKER = /^(?:<{7,}|>{7,}|\|{7,})(?: .*)?$/gm;
/** Away from a conflict, a longer row or one with more rows after it is a banner. */
const LONE_MARKER = /^(.)\1{6}(?: (?!\1).*)?$/;

function isQuoted({ root, language }: Tree, offset: number): boolean {
  const token = root.nodeAt(offset);
  return token.start < offset && (language.isQuotation?.(token) ?? (token.role === "string" || token.role === "text"));
}

/**
 * One fault for each conflict that is left in the file, and for each marker that lost its partners. With a tree, those
 * that stand in a string are passed over.
 */
export function leftoverMarkers(source: Source, tree?: Tree): RuleFault[] {
  // In a text of unknown form, a bare row may underline a heading.
  const isLoneMarker = (marker: string): boolean => LONE_MARKER.test(marker) && (!!tree || marker.includes(" "));
  const conflicts = new Map(findConflicts(source.text).map(({ line, endLine }) => [line, endLine]));
  const faults: RuleFault[] = [];
  let coveredUntil = -1;
  for (const { index: start, 0: marker } of source.text.matchAll(MARKER)) {
    const line = source.lineAt(start);
    if (line <= coveredUntil) continue;
    const endLine = conflicts.get(line);
    coveredUntil = endLine ?? line;
    if ((tree && isQuoted(tree, start)) || (endLine === undefined && !isLoneMarker(marker))) continue;
    const end = source.lineStart(coveredUntil) + source.lines[coveredUntil]!.trimEnd().length;
    const message =
      endLine === undefined ? "this marker is left from a merge conflict" : "this conflict is not resolved";
    faults.push({ rule: CONFLICT_MARKER, start, end, message });
  }
  return faults;
}

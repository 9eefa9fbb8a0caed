// Conflict markers that a merge brings into the base, in any text file, whichever side changed it.
import { leftoverMarkers } from "../check/leftover-markers";
import { levelsFor } from "../config/config";
import { languageFor } from "../config/file-language";
import { LimitError } from "../errors";
import { filesOf, type TreeChange, treeChanges } from "../git/trees";
import type { RuleFault } from "../language/rule";
import { Budget } from "../limits";
import { loadParser } from "../syntax/parser";
import type { Tree } from "../syntax/tree";
import { alignLines } from "../text/lines";
import { Source } from "../text/source";
import { CONFLICT_MARKER } from "../verify/catalogue";
import { toFinding } from "../verify/finding";
import { rateFaults } from "../verify/severity";
import type { Sides } from "../versions";
import { lineIn } from "./head-place";
import type { GuardFinding } from "./result";
import { textOf, type Verification, withBlobs } from "./verification";

const CHANGES_A_MARKER = "-G^(<<<<<<<|>>>>>>>|[|][|][|][|][|][|][|])";

export interface MarkerSearch {
  /** The merged tree. */
  readonly tree: string;
  /** The paths in which git found conflicts. */
  readonly conflicted: ReadonlySet<string>;
  /** Whether those have been resolved in `tree`. If not, their markers are git's own, and the head's version is read. */
  readonly isResolved: boolean;
}

/** The faults whose marker `old` does not have. One that has only moved is not new. */
function notIn(old: Source, source: Source, faults: readonly RuleFault[]): RuleFault[] {
  const partners = alignLines(source.lines, old.lines);
  const count = ({ lines }: Source, text: string): number => lines.filter((line) => line.trimEnd() === text).length;
  return faults.filter(({ start }) => {
    const line = source.lineAt(start);
    const marker = source.lines[line]!.trimEnd();
    return partners[line]! < 0 && count(source, marker) > count(old, marker);
  });
}

async function treeOf(path: string, source: Source, { config, languagesOf }: Verification): Promise<Tree | undefined> {
  const language = languageFor({ path, config, language: (await languagesOf([path])).get(path) }, source.text);
  if (!language || source.text.length > config.limits.maxFileBytes) return undefined;
  try {
    return (await loadParser(language)).parse(source, new Budget(config.limits));
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

export async function findNewMarkers(
  commits: Sides<string>,
  { tree: merged, conflicted, isResolved }: MarkerSearch,
  verification: Verification,
): Promise<GuardFinding[]> {
  const { scratch, objects, config } = verification;
  // Following renames is dear, and nearly always there is nothing to follow.
  if ((await treeChanges(scratch, commits.ours, merged, CHANGES_A_MARKER)).length === 0) return [];
  const inHead = await filesOf(scratch, commits.theirs);
  const changes = (await treeChanges(scratch, commits.ours, merged, "-M", CHANGES_A_MARKER)).map((change) => {
    const headPath = inHead.has(change.path) ? change.path : change.oldPath;
    const headBlob = inHead.get(headPath);
    return { ...change, headPath, headBlob, blob: conflicted.has(change.path) && !isResolved ? headBlob : change.blob };
  });

  /** The head's version of a file in conflict may keep markers that the base has dropped since. */
  async function forkedFrom({ oldPath }: TreeChange): Promise<Source> {
    const fork = await scratch.tryText(["merge-base", commits.ours, commits.theirs]);
    const id = fork && (await filesOf(scratch, fork)).get(oldPath);
    return new Source(id ? textOf(await objects.content(id)) : "");
  }

  const findings: GuardFinding[] = [];
  const blobsOf = (file: (typeof changes)[number]): (string | undefined)[] => [file.oldBlob, file.blob, file.headBlob];
  await withBlobs(objects, changes, { blobsOf }, async (change, blobs) => {
    const { path } = change;
    const [old, source, head] = blobsOf(change).map((id) => new Source(textOf(blobs.get(id)))) as [
      Source,
      Source,
      Source,
    ];
    let added = notIn(old, source, leftoverMarkers(source));
    if (added.length > 0 && conflicted.has(path) && !isResolved) added = notIn(await forkedFrom(change), source, added);
    if (added.length === 0) return;

    const tree = await treeOf(path, source, verification);
    // Git writes its markers into strings too, and neither side meant those.
    const meant = [...leftoverMarkers(source, tree), ...(conflicted.has(path) ? notIn(head, source, added) : [])];
    const faults = added.filter(({ start }) => meant.some((fault) => fault.start === start));
    const levels = levelsFor(config, path);
    const level = levels[CONFLICT_MARKER.id] ?? "error";
    if (level === "off") return;
    for (const fault of tree ? rateFaults(faults, tree, levels) : faults.map((one) => ({ ...one, severity: level }))) {
      const finding = toFinding(fault, fault.severity, path, source);
      const line = lineIn(head.text, source.text, finding.line);
      findings.push({ ...finding, head: { path: change.headPath, line, endLine: line } });
    }
  });
  return findings;
}

/** With markers in a file, all else that is found there would follow from them. */
export function withMarkers(markers: readonly GuardFinding[], others: readonly GuardFinding[]): GuardFinding[] {
  const marked = new Set(markers.filter(({ severity }) => severity === "error").map(({ path }) => path));
  return [...markers, ...others.filter(({ path }) => !marked.has(path))];
}

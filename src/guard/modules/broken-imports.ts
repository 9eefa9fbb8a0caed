// Finds what one side takes from a module that the other side moved, deleted or changed.
import { levelsFor } from "../../config/config";
import { filesOf, treeChanges } from "../../git/trees";
import type { Tree } from "../../syntax/tree";
import { findConflicts } from "../../text/markers";
import { splitLines } from "../../text/source";
import { toFinding } from "../../verify/finding";
import { rateFaults } from "../../verify/severity";
import { otherSide, type Side, SIDES, type Sides } from "../../versions";
import { lineIn, placeInHead } from "../head-place";
import { isSameFault } from "../merged-files";
import type { GuardFinding } from "../result";
import { once, type Verification } from "../verification";
import { type Direction, ImporterCheck, type ImportFault } from "./importer";
import { Reader, Snapshot } from "./snapshot";
import { findSuspects, type Suspect } from "./suspects";
import { pathAfter } from "./whereabouts";

/** One side of each conflict. Empty lines stand for the rest, so that lines keep their numbers. */
function taking(side: Side, text: string): string {
  const lines = splitLines(text);
  for (const conflict of findConflicts(text)) {
    const kept = splitLines(conflict[side]);
    for (let line = conflict.line; line <= conflict.endLine; line++) lines[line] = kept[line - conflict.line] ?? "\n";
  }
  return lines.join("");
}

/** The head's own part in a fault: the import, or else the module that it changed. */
async function locate(
  { side, before, other, ...direction }: Direction,
  file: Suspect,
  { written }: ImportFault,
): Promise<Pick<GuardFinding, "head" | "headChange">> {
  const at = (line: number): { line: number; endLine: number } => ({ line, endLine: line });
  if (side === "theirs") return { head: { path: written.path, ...at(written.token.line + 1) } };
  const { path, tokens } = written.found.definition ?? { path: written.found.path, tokens: [] };
  const moved = pathAfter({ before, ...direction }, path);
  if (!other.has(moved)) {
    const line = lineIn(await other.text(file.oldPath), written.token.source.text, written.token.line + 1);
    return { head: { path: file.oldPath, ...at(line) } };
  }
  const texts = { base: await before.text(path), head: await other.text(moved) };
  return placeInHead(moved, at(lineIn(texts.head, texts.base, (tokens[0]?.line ?? 0) + 1)), texts);
}

async function findingsIn(
  direction: Direction,
  file: Suspect,
  tree: Tree,
  { config }: Verification,
): Promise<GuardFinding[]> {
  const findings: GuardFinding[] = [];
  for (const fault of await new ImporterCheck(direction, file, tree).faults()) {
    const { rule, message, token, isDoubt } = fault;
    const [rated] = rateFaults(
      [{ rule, message, start: token.start, end: token.end }],
      tree,
      levelsFor(config, file.path),
    );
    if (!rated) continue;
    const finding = toFinding(rated, isDoubt ? "warning" : rated.severity, file.path, tree.source);
    findings.push({ ...finding, ...(await locate(direction, file, fault)) });
  }
  return findings;
}

/** `merged` is a tree. In the files that are `unresolved` there, a fault counts if it stays whichever side is taken. */
export async function findBrokenImports(
  commits: Sides<string>,
  merged: string,
  unresolved: ReadonlySet<string>,
  verification: Verification,
): Promise<GuardFinding[]> {
  const { scratch } = verification;
  const theirs = await treeChanges(scratch, commits.theirs, merged, "-M");
  if (theirs.length === 0) return [];
  const changes = { ours: await treeChanges(scratch, commits.ours, merged, "-M"), theirs };
  const reader = new Reader(verification);
  const blobs = once(() => filesOf(scratch, merged));

  async function search(side: Side, suspects: readonly Suspect[], taken: Side): Promise<GuardFinding[]> {
    if (suspects.length === 0) return [];
    const after = new Snapshot(reader, await blobs(), (path, text) =>
      unresolved.has(path) ? taking(taken, text) : text,
    );
    const [before, other] = [after.before(changes[side]), after.before(changes[otherSide(side)])];
    const direction = { side, before, other, after, changes: changes[side] };
    const found: GuardFinding[] = [];
    for (const file of suspects) {
      const tree = await after.tree(file.path);
      if (tree) found.push(...(await findingsIn(direction, file, tree, verification)));
    }
    return found;
  }

  const findings: GuardFinding[] = [];
  for (const side of SIDES) {
    // Git keeps a file that one side edited and the other deleted, but taking the deletion leaves no import to break.
    const additions = changes[otherSide(side)].filter(({ path, oldBlob }) => oldBlob || !unresolved.has(path));
    const suspects = await findSuspects(changes[side], additions, verification);
    const found = await search(side, suspects, otherSide(side));
    const faulty = suspects.filter(({ path }) => found.some((finding) => finding.path === path));
    const confirmed = unresolved.size > 0 ? await search(side, faulty, side) : found;
    findings.push(...found.filter((finding) => confirmed.some((other) => isSameFault(finding, other))));
  }
  return findings;
}

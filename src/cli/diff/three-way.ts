import { diffThree, type ThreeWayDiff } from "../../api/diff-three";
import { OffsideError } from "../../errors";
import { languagesByAttribute } from "../../git/attributes";
import { readChangedFiles } from "../../git/changed-contents";
import { type ChangedFile, changedFiles } from "../../git/changed-files";
import { Git, openRepository } from "../../git/repository";
import { asBuffer } from "../../syntax/encoding";
import { eachSide, mapVersions, type Side, type Versions } from "../../versions";
import { readOperand } from "./files";
import { namesFiles, type Request } from "./inputs";

const FILTER = /^(?:--diff-filter|-S|-G)/;

/** The files that both sides changed and kept. A filter passes one if it passes the change of either side. */
async function* ofRevisions(revisions: Versions<string>, request: Request): AsyncGenerator<ThreeWayDiff> {
  const { config, language, paths, gitFlags, prefix } = request;
  const root = await openRepository();
  const list = (side: Side, flags: readonly string[]): Promise<ChangedFile[]> =>
    changedFiles(
      new Git(),
      ["-M", ...flags, "--end-of-options", revisions.base, revisions[side], "--", ...paths],
      prefix,
    );
  const unfiltered = gitFlags.filter((flag) => !FILTER.test(flag));
  const kept = (side: Side): Promise<ChangedFile[]> => list(side, [...unfiltered, "--diff-filter=d"]);
  const theirs = new Map((await kept("theirs")).map((file) => [file.oldPath, file]));
  let ours = (await kept("ours")).filter((file) => theirs.has(file.oldPath));
  if (unfiltered.length < gitFlags.length) {
    const passed = [...(await list("ours", gitFlags)), ...(await list("theirs", gitFlags))];
    const names = new Set(passed.map((file) => file.oldPath));
    ours = ours.filter((file) => names.has(file.oldPath));
  }
  const files = { ours, theirs: ours.map((file) => theirs.get(file.oldPath)!) };
  const chosen = languagesByAttribute(
    ours.map((file) => file.path),
    config.languages,
    root.cwd,
  );
  const readers = eachSide((side) => readChangedFiles(root, files[side]));
  for await (const left of readers.ours) {
    const right = (await readers.theirs.next()).value as typeof left;
    const versions = { base: left.old, ours: left.new, theirs: right.new };
    const path = left.path === left.oldPath ? right.path : left.path;
    const three = await diffThree(
      { path, config, language: language ?? chosen.get(left.path) },
      mapVersions(versions, (content) => (content === undefined ? undefined : asBuffer(content))),
      request,
    );
    const shown = { path: path.slice(prefix.length) };
    yield {
      ...three,
      ...shown,
      ...eachSide((side) => ({ ...three[side], ...shown })),
      merged: { ...three.merged, ...shown },
    };
  }
}

/** The three-way diff of three files, or those of the files that two revisions both changed since `base`. */
export async function* threeWayDiffs(base: string, request: Request): AsyncGenerator<ThreeWayDiff> {
  const { operands, paths, config, language, name } = request;
  const areFiles = namesFiles({ ...request, operands: [base, ...operands] }, 3);
  const sides = areFiles ? [...operands, ...paths] : operands;
  if (sides.length !== 2) throw new OffsideError("name three files or three revisions: --base BASE OURS THEIRS");
  const names = { base, ours: sides[0]!, theirs: sides[1]! };
  if (!areFiles) return yield* ofRevisions(names, request);
  const path = name ?? names.ours;
  const chosen = language ?? languagesByAttribute([path], config.languages).get(path);
  const three = await diffThree({ path, config, language: chosen }, mapVersions(names, readOperand), request);
  yield { ...three, theirs: { ...three.theirs, path: name ?? names.theirs } };
}

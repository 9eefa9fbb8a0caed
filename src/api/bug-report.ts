import { copyFileSync, existsSync, mkdirSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { version } from "../../package.json";
import { CONFIG_FILE, loadConfig } from "../config/load";
import { OffsideError } from "../errors";
import { replaceFile } from "../files";
import { languagesByAttribute } from "../git/attributes";
import { mergeContents } from "../git/merge-file";
import type { Git } from "../git/repository";
import { merge } from "../merge/file";
import type { Entry } from "../review/record";
import { DEFAULT_MARKERS } from "../text/markers";
import type { Versions } from "../versions";
import { pathInRepository, review } from "./review";

type Case = Pick<Entry, "versions" | "git" | "result">;

export interface BugReport {
  readonly folder: string;
  /** The arguments with which offside, run in the folder, merges the file again. */
  readonly replay: readonly string[];
}

/** The versions of a file in the index, else in the merge that has stopped, else in the merge that is HEAD. */
async function versionsInGit(git: Git, path: string): Promise<Versions<Buffer> | undefined> {
  const read = async (revision: string | undefined): Promise<Buffer | undefined> => {
    const blob = revision && (await git.run(["cat-file", "blob", `${revision}:${path}`], { accept: "any" }));
    return blob && blob.status === 0 ? blob.stdout : undefined;
  };
  for (const sides of [
    [":2", ":3"],
    ["HEAD", "MERGE_HEAD"],
    ["HEAD^1", "HEAD^2"],
  ]) {
    const [ours, theirs] = await Promise.all(sides.map(read));
    if (!ours || !theirs) continue;
    const base = await read(sides[0] === ":2" ? ":1" : await git.tryText(["merge-base", ...sides]));
    return { base: base ?? Buffer.alloc(0), ours, theirs };
  }
  return undefined;
}

/** A merge that offside passed in silence is not on record, and can be the bug. */
async function mergedAgain(git: Git, path: string): Promise<Case | undefined> {
  const versions = await versionsInGit(git, path);
  if (!versions) return undefined;
  const config = loadConfig(git.cwd);
  const language = languagesByAttribute([path], config.languages, git.cwd).get(path);
  const textMerge = mergeContents(versions, DEFAULT_MARKERS);
  return { versions, git: textMerge, result: await merge({ ...versions, path, language, config, textMerge }) };
}

/** Saves what is needed to repeat the merge of one file in a new folder. */
export async function saveBugReport(file: string, folder = `offside-report-${basename(file)}`): Promise<BugReport> {
  const { git, files } = await review({ paths: [file] });
  const path = pathInRepository(git, file);
  const recorded = files.findLast(({ entry }) => entry.path === path);
  // After its commit, an entry may be older than the merge that the user means.
  const isLatest =
    recorded &&
    recorded.state !== "abandoned" &&
    (!recorded.commit || (await git.commit(recorded.commit)) === (await git.commit("HEAD")));
  const found = isLatest ? recorded.entry : ((await mergedAgain(git, path)) ?? recorded?.entry);
  if (!found) throw new OffsideError(`${file}: neither the record nor the last merge has three versions of it`);
  if (existsSync(folder)) throw new OffsideError(`${folder} exists already; name another folder with --output`);

  const { content, suggested, ...result } = found.result;
  const ending = extname(path);
  const texts = { ...found.versions, git: found.git.content, result: content, suggested: suggested?.content };
  const language = result.language ? [`--language=${result.language}`] : [];
  const replay = ["merge", `base${ending}`, `ours${ending}`, `theirs${ending}`, `--path=${path}`, ...language];
  const system = { offside: version, git: await git.version(), node: process.versions.node, os: process.platform };
  mkdirSync(folder, { recursive: true });
  // So that `git add -A` at the end of the merge does not commit it.
  replaceFile(join(folder, ".gitignore"), "*\n");
  for (const [name, text] of Object.entries(texts)) if (text) replaceFile(join(folder, name + ending), text);
  replaceFile(
    join(folder, "report.json"),
    `${JSON.stringify({ version: 1, system, path, replay, ...result }, null, 2)}\n`,
  );
  if (existsSync(join(git.cwd, CONFIG_FILE))) copyFileSync(join(git.cwd, CONFIG_FILE), join(folder, CONFIG_FILE));
  return { folder, replay };
}

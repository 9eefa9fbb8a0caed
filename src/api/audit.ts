import { availableParallelism } from "node:os";
import { join, resolve } from "node:path";
import { CONFIG_FILE, loadConfig, readConfig } from "../config/load";
import { OffsideError } from "../errors";
import { requireMergeTree } from "../git/forge-merge";
import { deepeningAdvice, shallowCommits } from "../git/history";
import { type Git, openRepository } from "../git/repository";
import { withScratchRepository } from "../git/scratch";
import { type Replay, replayAll, type ReplayTask } from "../guard/audit-pool";
import type { AuditFile, AuditResult } from "../guard/result";
import type { Verdict } from "../guard/verify-merge";
import { groupBy } from "../text/sequence";

export interface AuditOptions {
  /** A folder of the repository; by default the current one. */
  readonly cwd?: string | undefined;
  /** A revision or a range, as `git log` takes it; by default HEAD. */
  readonly range?: string | undefined;
  /** By default, the configuration file of the work tree. */
  readonly configFile?: string | undefined;
  /** How many processes to use; by default one for each core. */
  readonly jobs?: number | undefined;
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

interface PastMerge extends ReplayTask {
  readonly subject: string;
  readonly isOctopus: boolean;
}

async function mergesIn(git: Git, range: string): Promise<PastMerge[]> {
  const list = async (...options: string[]): Promise<string[]> => {
    const text = await git.text(["rev-list", ...options, "--end-of-options", range, "--"]);
    return text.split("\n").filter(Boolean);
  };
  const cuts = await shallowCommits(git);
  if (cuts.size > 0 && (await list()).some((commit) => cuts.has(commit))) {
    throw new OffsideError(`this shallow clone holds only part of ${range}; ${deepeningAdvice()}`);
  }
  const lines = await list("--merges", "--no-commit-header", "--encoding=UTF-8", "--format=%H %P%x00%s");
  return lines.map((line) => {
    const [ids, subject] = line.split("\0") as [string, string];
    const [commit, ours, theirs, third] = ids.split(" ") as [string, string, string, string?];
    return { commit, ours, theirs, subject, isOctopus: third !== undefined };
  });
}

/** A file rather than a `Config`, which holds functions and cannot be sent to another process. */
function validConfigFile(git: Git, given: string | undefined): string | undefined {
  if (given !== undefined) {
    readConfig(given);
    return resolve(given);
  }
  const { directory } = loadConfig(git.cwd);
  return directory && join(directory, CONFIG_FILE);
}

function filesOf({ conflicts, findings }: Verdict): Omit<AuditFile, "commit" | "subject">[] {
  const conflicted = conflicts.map(({ conflict, recorded }) => {
    const { path, resolvable, suggested, patch } = conflict;
    return {
      path,
      outcome: resolvable ? "resolved" : suggested ? "suggested" : "left",
      ...((resolvable || suggested) && { asCommitted: recorded }),
      notes: [...conflict.resolutions, ...conflict.suggestions, ...conflict.reasons],
      ...(patch && { patch }),
    } as const;
  });
  const errors = findings.map(({ finding }) => finding).filter(({ severity }) => severity === "error");
  const faulty = [...groupBy(errors, ({ path }) => path)].map(([path, all]) => {
    const patch = all.every(({ repair }) => repair) ? all[0]!.repair : undefined;
    const notes = all.map(({ line, message }) => ({ line, message }));
    return { path, outcome: patch ? "repaired" : "flagged", notes, ...(patch && { patch }) } as const;
  });
  return [...conflicted, ...faulty];
}

function summarise(merges: readonly PastMerge[], replays: readonly Replay[], octopuses: PastMerge[]): AuditResult {
  const outcomes = merges.map(({ commit, subject }, index) => ({ commit, subject, ...replays[index]! }));
  const replayed = outcomes.filter((outcome) => "verdict" in outcome);
  const failed = outcomes.filter((outcome) => "failure" in outcome);
  const conflicts = replayed.flatMap(({ verdict }) => verdict.conflicts);
  return {
    merges: replayed.length,
    verified: replayed.reduce((sum, { verdict }) => sum + verdict.verified.length, 0),
    findings: replayed.flatMap(({ commit, subject, verdict }) =>
      verdict.findings.map(({ finding, recorded }) => ({ ...finding, commit, subject, committed: recorded })),
    ),
    conflicts: {
      total: conflicts.length,
      resolvable: conflicts.filter(({ conflict }) => conflict.resolvable).length,
      asCommitted: conflicts.filter(({ conflict, recorded }) => conflict.resolvable && recorded).length,
      suggested: conflicts.filter(({ conflict }) => conflict.suggested).length,
    },
    files: replayed.flatMap(({ commit, subject, verdict }) =>
      filesOf(verdict).map((file) => ({ commit, subject, ...file })),
    ),
    skipped: replayed.flatMap(({ commit, verdict }) => verdict.skipped.map((file) => ({ ...file, commit }))),
    skippedMerges: [
      ...failed.map(({ commit, failure }) => ({ commit, cause: "failure" as const, reason: failure })),
      ...octopuses.map(({ commit }) => ({ commit, cause: "unsupported" as const, reason: "it is an octopus merge" })),
    ],
  };
}

/** Runs the guard's check over past merge commits, newest first. */
export async function audit(options: AuditOptions = {}): Promise<AuditResult> {
  const { range = "HEAD", jobs = availableParallelism(), onProgress } = options;
  if (!Number.isInteger(jobs) || jobs < 1) throw new OffsideError("the number of jobs must be a whole number above 0");
  const git = await openRepository(options.cwd);
  await requireMergeTree(git);
  const configFile = validConfigFile(git, options.configFile);
  const all = await mergesIn(git, range);
  const [merges, octopuses] = [all.filter((merge) => !merge.isOctopus), all.filter((merge) => merge.isOctopus)];

  let done = 0;
  const onReplayed = (): void => onProgress?.(++done, merges.length);
  const replays = await withScratchRepository(git, (scratch) =>
    replayAll(merges, { size: jobs, cwd: git.cwd, scratchFolder: scratch.cwd, configFile, onReplayed }),
  );
  return summarise(merges, replays, octopuses);
}

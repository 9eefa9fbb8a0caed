// Git passes the labels of its conflict markers to a driver only since 2.44. For older ones they are worked out here.
import { DEFAULT_MARKERS } from "../text/markers";
import type { Versions } from "../versions";
import type { Caller } from "./caller";
import { stateFile } from "./strategy";
import { askGit } from "./sync";

const STASH_LABELS = { base: "Stash base", ours: "Updated upstream", theirs: "Stashed changes" };
export const VIRTUAL_BASE_LABELS = {
  base: "merged common ancestors",
  ours: "Temporary merge branch 1",
  theirs: "Temporary merge branch 2",
};

/** The commit that `git merge` is merging, and what the user called it. */
export function mergeHead(): { id: string; name: string } | undefined {
  const variable = Object.keys(process.env).find((name) => /^GITHEAD_[0-9a-f]+$/i.test(name));
  return variable ? { id: variable.slice("GITHEAD_".length), name: process.env[variable]! } : undefined;
}

function mergeLabels({ id, name }: { id: string; name: string }, withBase: boolean): Versions<string> {
  const bases = withBase ? (askGit(["merge-base", "--all", "HEAD", id])?.split("\n") ?? []) : [];
  const only = bases.length === 1 ? askGit(["rev-parse", "--short", bases[0]!]) : undefined;
  const none = withBase ? "empty tree" : DEFAULT_MARKERS.labels.base;
  return { base: only ?? (bases.length > 1 ? VIRTUAL_BASE_LABELS.base : none), ours: "HEAD", theirs: name };
}

/** The commit that is being picked or reverted. */
function pickedRevision({ command, operands }: Caller): string | undefined {
  const steps = (file: string): string[] => stateFile(file).match(/^\w.*/gm) ?? [];
  const commitOf = (step: string | undefined): string | undefined => / ([0-9a-f]{4,})\b/.exec(step ?? "")?.[1];
  if (command === "rebase") return commitOf(steps("rebase-merge/done").at(-1));
  if (command !== "cherry-pick" && command !== "revert") return undefined;
  return commitOf(steps("sequencer/todo")[0]) ?? operands[0]?.replace(/^-$/, "@{-1}");
}

/** Without `withBase`, the base's label is not worth a process. */
export function labelsOf(caller: Caller | undefined, withBase: boolean): Versions<string> {
  if (caller?.command === "stash") return STASH_LABELS;
  const head = (caller?.command ?? "merge") === "merge" ? mergeHead() : undefined;
  if (head) return mergeLabels(head, withBase);
  const revision = caller && pickedRevision(caller);
  const commit = revision && askGit(["log", "-1", "--no-show-signature", "--format=%h%n%B", revision, "--"]);
  if (!commit) return DEFAULT_MARKERS.labels;
  const [id, subject = ""] = commit.split(/\n+/);
  const [own, parent] = [`${id} (${subject})`, `parent of ${id} (${subject})`];
  return {
    ours: "HEAD",
    ...(caller.command === "revert" ? { base: own, theirs: parent } : { base: parent, theirs: own }),
  };
}

// Commits with their changed files, read while git is still walking the history.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { OffsideError } from "../errors";
import { type ChangedFile, pathsAfter, RAW_FLAGS, readRawEntry, splitFields } from "./changed-files";
import { GitError } from "./repository";

export interface Commit {
  readonly id: string;
  readonly parents: readonly string[];
  /** As `Name <address>`. */
  readonly author: string;
  /** When it was written, in ISO 8601. */
  readonly date: string;
  readonly subject: string;
  readonly body: string;
}

export interface LoggedCommit extends Commit {
  readonly files: ChangedFile[];
}

const PLACEHOLDERS = ["%H", "%P", "%aN <%aE>", "%aI", "%s", "%b"];
const FORMAT_FLAGS = [`--format=${PLACEHOLDERS.join("%x00")}`, "--encoding=UTF-8", "--no-show-signature", "--root"];

/** Git is stopped when the reader has seen enough. */
async function* fieldsOfLog(args: readonly string[]): AsyncGenerator<Buffer> {
  const child = spawn("git", ["log", ...args], { stdio: ["ignore", "pipe", "pipe"] });
  const closed = once(child, "close").catch(() => undefined);
  let [stderr, rest]: [string, Buffer] = ["", Buffer.alloc(0)];
  child.stderr.on("data", (chunk: Buffer) => (stderr += chunk.toString()));
  try {
    for await (const chunk of child.stdout) {
      const split = splitFields(Buffer.concat([rest, chunk as Buffer]));
      rest = split.rest;
      yield* split.fields;
    }
    const [status] = (await closed) ?? [];
    if (status === undefined) throw new OffsideError("git could not be started; install it, or put it on the PATH");
    if (status !== 0) throw new GitError(["log"], { status: status as number, stdout: rest, stderr });
  } finally {
    child.kill();
  }
}

/** What `git log ARGS` would show, when run in the current folder. `prefix` is what `--relative` takes from paths. */
export async function* loggedCommits(args: readonly string[], prefix?: string): AsyncGenerator<LoggedCommit> {
  const fields = fieldsOfLog([...RAW_FLAGS, ...FORMAT_FLAGS, ...args]);
  const take = async (count: number): Promise<Buffer[]> => {
    const taken: Buffer[] = [];
    while (taken.length < count) taken.push((await fields.next()).value as Buffer);
    return taken;
  };
  let commit: LoggedCommit | undefined;
  for await (const field of fields) {
    const head = field.toString().trimStart();
    if (head.startsWith(":")) commit!.files.push(readRawEntry(head, await take(pathsAfter(head)), prefix));
    else if (head) {
      if (commit) yield commit;
      const [parents = "", author = "", date = "", subject = "", body = ""] = (await take(PLACEHOLDERS.length - 1)).map(
        String,
      );
      commit = {
        id: head,
        parents: parents.match(/\w+/g) ?? [],
        author,
        date,
        subject,
        body: body.trimEnd(),
        files: [],
      };
    }
  }
  if (commit) yield commit;
}

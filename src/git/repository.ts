import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { OffsideError } from "../errors";

export interface GitOutput {
  readonly status: number;
  readonly stdout: Buffer;
  readonly stderr: string;
}

export interface RunOptions {
  /** Must not be empty: simple-git would leave stdin open, and git would wait for ever. */
  readonly input?: Buffer | string;
  /** The exit statuses that are no failure; by default only 0. */
  readonly accept?: readonly number[] | "any";
}

export class GitError extends OffsideError {
  override name = "GitError";

  constructor(
    args: readonly string[],
    readonly output: GitOutput,
  ) {
    const command = args.find((arg, index) => !arg.startsWith("-") && args[index - 1] !== "-c");
    const said = output.stderr.trim().replace(/^(fatal|error): /gm, "");
    super(`git ${command}: ${said || `failed with status ${output.status}`}`);
  }
}

/** Runs git in one folder. Unlike bare simple-git, it keeps exit statuses, output bytes and the GIT_* variables. */
export class Git {
  readonly cwd: string;

  /** A variable that `environment` sets to undefined is removed. */
  constructor(
    cwd: string = process.cwd(),
    private readonly environment: NodeJS.ProcessEnv = {},
  ) {
    this.cwd = resolve(cwd);
    if (!statSync(this.cwd, { throwIfNoEntry: false })?.isDirectory()) throw new OffsideError(`${cwd}: no such folder`);
  }

  /** The same, with more variables set. */
  with(environment: NodeJS.ProcessEnv): Git {
    return new Git(this.cwd, { ...this.environment, ...environment });
  }

  async run(args: readonly string[], { input, accept = [0] }: RunOptions = {}): Promise<GitOutput> {
    if (input?.length === 0) throw new Error(`git ${args[0]} was given empty input`);
    const variables = Object.entries({ ...process.env, ...this.environment }).filter(([, v]) => v !== undefined);
    let output: GitOutput | undefined;
    // Some commands, such as the diff of two files, never come here.
    const { simpleGit } = await import("simple-git");
    const git = simpleGit({
      baseDir: this.cwd,
      // These guards are for servers that run git for strangers. Here the settings are the user's own.
      allowEnvironment: variables.map(([name]) => name),
      allowConfig: ["*"],
      unsafe: { allowUnsafeConfigEnvCount: true, allowUnsafeTemplateDir: true, allowAbbreviatedOptions: true },
      // By default it stops reading 50 ms after git exits, which cuts the output short on a busy machine.
      completion: { onClose: true, onExit: false },
      input: () => input,
      errors(_error, { exitCode, stdOut, stdErr }) {
        output = { status: exitCode, stdout: Buffer.concat(stdOut), stderr: Buffer.concat(stdErr).toString() };
        // Failing the task keeps simple-git from decoding the output as well.
        return new Error("git ended");
      },
    }).env(Object.fromEntries(variables));
    await git.raw([...args]).catch((error: unknown) => {
      if (!output) throw error;
    });
    const result = output!;
    if (result.status === null) throw new OffsideError(`git ${args[0]} was killed by a signal`);
    if (result.status < 0) throw new OffsideError("git could not be started; install it, or put it on the PATH");
    if (accept !== "any" && !accept.includes(result.status)) throw new GitError(args, result);
    return result;
  }

  /** For a command that answers requests as they come, which simple-git cannot run. */
  start(args: readonly string[]): ChildProcessWithoutNullStreams {
    return spawn("git", args, { cwd: this.cwd, env: { ...process.env, ...this.environment }, windowsHide: true });
  }

  /** The output, without its last line feed. */
  async text(args: readonly string[], options?: RunOptions): Promise<string> {
    return (await this.run(args, options)).stdout.toString().replace(/\n$/, "");
  }

  /** As `text`, but undefined when git fails: for questions whose answer may be "there is none". */
  async tryText(args: readonly string[]): Promise<string | undefined> {
    const { status, stdout } = await this.run(args, { accept: "any" });
    return status === 0 ? stdout.toString().replace(/\n$/, "") : undefined;
  }

  /** The NUL-terminated fields of a command that was given `-z`. */
  async fields(args: readonly string[], options?: RunOptions): Promise<string[]> {
    return (await this.run(args, options)).stdout.toString().split("\0").slice(0, -1);
  }

  /** The id of the commit that `revision` names, if there is one. */
  commit(revision: string): Promise<string | undefined> {
    return this.tryText(["rev-parse", "--verify", "--quiet", "--end-of-options", `${revision}^{commit}`]);
  }

  /** The absolute path of a file of the git directory, such as `info/attributes`. */
  async gitPath(name: string): Promise<string> {
    return resolve(this.cwd, await this.text(["rev-parse", "--git-path", name]));
  }

  /** Such as `2.39.5`. */
  async version(): Promise<string> {
    return /\d+(\.\d+)+/.exec(await this.text(["version"]))?.[0] ?? "0";
  }
}

export function isAtLeast(version: string, wanted: string): boolean {
  return version.localeCompare(wanted, "en", { numeric: true }) >= 0;
}

/** Git at the root of the work tree that holds `start`, or in the git directory where there is no work tree. */
export async function openRepository(start: string = process.cwd()): Promise<Git> {
  const here = new Git(start);
  const answer = await here.text(["rev-parse", "--absolute-git-dir", "--is-inside-work-tree", "--show-cdup"]);
  const [gitDirectory, inWorkTree, up] = answer.split("\n") as [string, string, string?];
  const root = inWorkTree === "true" ? resolve(here.cwd, up ?? "") : here.cwd;
  // These may be relative to the folder that we leave.
  const { GIT_DIR, GIT_WORK_TREE } = process.env;
  return new Git(root, {
    ...(GIT_DIR && { GIT_DIR: gitDirectory }),
    ...(GIT_WORK_TREE && { GIT_WORK_TREE: resolve(here.cwd, GIT_WORK_TREE) }),
  });
}

import { type ChildProcess, fork } from "node:child_process";
import { join } from "node:path";
import { distDirectory } from "../installation";
import type { Verdict } from "./verify-merge";

export interface ReplayTask {
  readonly commit: string;
  readonly ours: string;
  readonly theirs: string;
}

export type Replay = { readonly verdict: Verdict } | { readonly failure: string };

export interface Pool {
  readonly size: number;
  readonly cwd: string;
  readonly scratchFolder: string;
  readonly configFile?: string | undefined;
  readonly onReplayed: () => void;
}

function start({ cwd, scratchFolder, configFile }: Pool): ChildProcess {
  const args = [scratchFolder, ...(configFile === undefined ? [] : [configFile])];
  return fork(join(distDirectory, "audit-worker.js"), args, {
    cwd,
    // By default V8 lets the nursery of each worker grow to 48 MB.
    execArgv: ["--max-semi-space-size=4"],
    stdio: ["ignore", "ignore", 2, "ipc"],
  });
}

function ask(worker: ChildProcess, task: ReplayTask): Promise<Replay> {
  return new Promise((resolve) => {
    worker.removeAllListeners("message").removeAllListeners("exit").removeAllListeners("error");
    worker.on("message", resolve);
    worker.on("error", ({ message }) => resolve({ failure: message }));
    worker.on("exit", (status, signal) => resolve({ failure: `offside crashed (${signal ?? `status ${status}`})` }));
    worker.send(task);
  });
}

/** Uses processes rather than threads, so that a parser that crashes costs one merge and not the audit. */
export async function replayAll(tasks: readonly ReplayTask[], pool: Pool): Promise<Replay[]> {
  const replays: Replay[] = [];
  let next = 0;
  async function work(): Promise<void> {
    let worker: ChildProcess | undefined;
    while (next < tasks.length) {
      const index = next++;
      if (!worker?.connected) worker = start(pool);
      replays[index] = await ask(worker, tasks[index]!);
      pool.onReplayed();
    }
    if (worker?.connected) worker.disconnect();
  }
  await Promise.all(Array.from({ length: Math.min(pool.size, tasks.length) }, work));
  return replays;
}

import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { MissingObjectError } from "./blobs";
import { type Git, GitError } from "./repository";

/** One `git cat-file` for many requests, as starting a process costs far more than reading a file. It needs git 2.36. */
export class ObjectReader {
  private readonly process: ChildProcessWithoutNullStreams;
  private readonly output: AsyncIterator<Buffer>;
  private unread: Buffer = Buffer.alloc(0);
  private said = "";
  private last: Promise<unknown> = Promise.resolve();
  private readonly ended: Promise<unknown>;

  constructor(git: Git) {
    this.process = git.start(["cat-file", "--batch-command"]);
    this.output = this.process.stdout[Symbol.asyncIterator]();
    this.process.stderr.on("data", (chunk: Buffer) => (this.said += chunk.toString()));
    // If git is gone, its output ends too, and `fill` says why.
    this.process.stdin.on("error", () => undefined);
    this.ended = new Promise((resolve) => this.process.on("close", resolve).on("error", resolve));
  }

  /** False once git has ended, as it does on a corrupt object. */
  get isOpen(): boolean {
    return this.process.exitCode === null && this.process.signalCode === null;
  }

  size(id: string): Promise<number> {
    return this.ask(`info ${id}`, () => this.readSize(id));
  }

  content(id: string): Promise<Buffer> {
    return this.ask(`contents ${id}`, async () => (await this.take((await this.readSize(id)) + 1)).subarray(0, -1));
  }

  async close(): Promise<void> {
    this.process.stdin.end();
    this.process.stdout.destroy();
    await this.ended;
  }

  /** Requests that are made together go out in one write, and are answered in their order. */
  private ask<T>(request: string, read: () => Promise<T>): Promise<T> {
    const { stdin } = this.process;
    stdin.cork();
    stdin.write(`${request}\n`);
    process.nextTick(() => stdin.uncork());
    return (this.last = this.last.then(read, read));
  }

  private async readSize(id: string): Promise<number> {
    while (!this.unread.includes("\n")) await this.fill(this.unread.length + 1);
    const header = (await this.take(this.unread.indexOf("\n") + 1)).toString().trim();
    const size = / (\d+)$/.exec(header)?.[1];
    if (size === undefined) throw new MissingObjectError(id);
    return Number(size);
  }

  private async take(bytes: number): Promise<Buffer> {
    if (this.unread.length < bytes) await this.fill(bytes);
    const taken = this.unread.subarray(0, bytes);
    this.unread = this.unread.subarray(bytes);
    return taken;
  }

  private async fill(bytes: number): Promise<void> {
    const chunks = [this.unread];
    for (let length = this.unread.length; length < bytes; length += chunks.at(-1)!.length) {
      const next = await this.output.next();
      if (next.done) {
        await this.ended;
        throw new GitError(["cat-file"], {
          status: this.process.exitCode ?? -1,
          stdout: this.unread,
          stderr: this.said,
        });
      }
      chunks.push(next.value);
    }
    this.unread = Buffer.concat(chunks);
  }
}

/** Lends `use` a reader of the objects of `git`. */
export async function withObjects<T>(git: Git, use: (objects: ObjectReader) => Promise<T>): Promise<T> {
  const objects = new ObjectReader(git);
  try {
    return await use(objects);
  } finally {
    await objects.close();
  }
}

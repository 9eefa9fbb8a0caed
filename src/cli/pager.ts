import { spawn } from "node:child_process";
import { once } from "node:events";
import type { Writable } from "node:stream";
import { OffsideError } from "../errors";

type Chunks = AsyncIterable<string> | Iterable<string>;

const NOT_FOUND = 127;

/** Stops at the first write that fails, as when the reader has quit. */
async function copy(chunks: Chunks, open: () => Writable): Promise<void> {
  for await (const chunk of chunks) {
    if (await new Promise((resolve) => open().write(chunk, resolve))) return;
  }
}

/** Prints `chunks` as they come, through the shell command `pager` if there is one and anything to print. */
export async function page(chunks: Chunks, pager: string | undefined): Promise<void> {
  if (!pager) return copy(chunks, () => process.stdout);
  let running: { input: Writable; closed: Promise<unknown[]> } | undefined;
  // Ctrl-C belongs to the pager, which must not be left behind holding the terminal.
  const stop = (): void => void running?.input.end();
  const start = (): Writable => {
    if (running) return running.input;
    const env = { LESS: "FRX", LV: "-c", ...process.env };
    const child = spawn(pager, { shell: true, env, stdio: ["pipe", "inherit", "inherit"] });
    running = { input: child.stdin.on("error", () => {}), closed: once(child, "close") };
    process.on("SIGINT", stop);
    return running.input;
  };
  await copy(chunks, start).finally(async () => {
    stop();
    const [status] = (await running?.closed) ?? [];
    process.off("SIGINT", stop);
    if (status === NOT_FOUND)
      throw new OffsideError(`the pager "${pager}" was not found; set core.pager, or use --no-pager`);
  });
}

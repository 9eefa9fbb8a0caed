import { spawnSync } from "node:child_process";
import { OffsideError } from "../../errors";

/** Lets git print a list of names, so that programs get it byte for byte as they know it. */
export function printListing(command: string, args: readonly string[], pager: boolean): void {
  const { status, error } = spawnSync("git", [...(pager ? [] : ["--no-pager"]), command, ...args], {
    stdio: "inherit",
  });
  // With --no-index, 1 says that the files differ. A signal says that the reader has seen enough.
  if (error || (status ?? 0) > 1) throw new OffsideError(`git ${command} could not list the files`);
}

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), "offside-bench-"));
process.on("exit", () => rmSync(cwd, { recursive: true, force: true }));

/** Runs a whole process and gives its result with the time that it took. */
export function timed(command, args) {
  const start = performance.now();
  const result = spawnSync(command, args, { cwd, maxBuffer: Infinity });
  return { ...result, ms: performance.now() - start };
}

export function writeVersions(file) {
  for (const version of ["base", "ours", "theirs"]) writeFileSync(join(cwd, version), file[version]);
}

export const bareNode = () => timed(process.execPath, ["-e", "0"]);
export const mergeFile = () => timed("git", ["merge-file", "-p", "--no-diff3", "ours", "base", "theirs"]);
export const driver = (path, nodeFlags = []) =>
  timed(process.execPath, [...nodeFlags, CLI, "driver", "base", "ours", "theirs", "7", path]);

export function percentile(values, share) {
  return [...values].sort((a, b) => a - b)[Math.max(0, Math.ceil(values.length * share) - 1)];
}

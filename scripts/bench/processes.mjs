import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));
const TIMEOUT_MS = 60_000;
const cwd = mkdtempSync(join(tmpdir(), "offside-bench-"));
process.on("exit", () => rmSync(cwd, { recursive: true, force: true }));

// This variable slows every start of node, which would flatter the ratios.
const plainEnvironment = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

/** Runs a whole process and gives its result with the time that it took. */
export function timed(command, args, variables = {}) {
  const start = performance.now();
  const result = spawnSync(command, args, {
    cwd,
    env: { ...plainEnvironment, ...variables },
    maxBuffer: Infinity,
    timeout: TIMEOUT_MS,
  });
  return { ...result, ms: performance.now() - start };
}

export function writeVersions(file, suffix = "") {
  for (const version of ["base", "ours", "theirs"]) writeFileSync(join(cwd, version + suffix), file[version]);
}

/** What a merge driver left. */
export const readOurs = () => readFileSync(join(cwd, "ours"));

export const isInstalled = (command) => !timed(command, ["--version"]).error;

export const bareNode = () => timed(process.execPath, ["-e", "0"]);
export const mergeFile = () => timed("git", ["merge-file", "-p", "--no-diff3", "ours", "base", "theirs"]);
export const driver = (path, nodeFlags = [], variables = {}) =>
  timed(process.execPath, [...nodeFlags, CLI, "driver", "base", "ours", "theirs", "7", path], variables);

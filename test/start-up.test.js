// The compiled code that the command keeps beside its bundles.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { distDirectory } from "./support/installation";

test("the cache settles after some runs, and one that is cut short is replaced", () => {
  const dist = mkdtempSync(join(tmpdir(), "offside-start-"));
  try {
    for (const name of ["cli.js", "commands.js"]) cpSync(join(distDirectory, name), join(dist, name));
    const run = () => spawnSync(process.execPath, [join(dist, "cli.js"), "languages"], { encoding: "utf8" }).stdout;
    const first = run();
    expect(first).toContain("Haskell");
    const [cache] = readdirSync(dist).flatMap((name) => (name.endsWith(".cache") ? join(dist, name) : []));
    for (let count = 0; count < 8; count++) run();
    const settled = readFileSync(cache);
    expect([run(), readFileSync(cache).equals(settled)]).toEqual([first, true]);

    writeFileSync(cache, settled.subarray(0, 1000));
    expect(run()).toBe(first);
    expect(readFileSync(cache).length).toBeGreaterThan(1000);
  } finally {
    rmSync(dist, { recursive: true });
  }
});

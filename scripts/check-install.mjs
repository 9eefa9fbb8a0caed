// Installs the last commit in the ways that users do, outside the checkout, and makes it merge.
// Usage: node scripts/check-install.mjs [--all | WAY@NPM[+compiler]…], such as git-global@12 or clone@10+compiler
import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { machine, NPM_VERSIONS, scratch } from "./install-check/machine.mjs";
import { WAYS } from "./install-check/ways.mjs";

/** Each way once, with the npm that is hardest on it. */
const USUAL = [
  "clone@10",
  "tarball-global@10",
  "tarball-project@11",
  "git-global@11",
  "git-project@12",
  "gitlab@12+compiler",
  "action@10",
  "npx@11",
];
const ALL = NPM_VERSIONS.flatMap((npm) => [
  ...Object.keys(WAYS).map((way) => `${way}@${npm}`),
  ...["clone", "tarball-global", "git-global"].map((way) => `${way}@${npm}+compiler`),
]);

const given = process.argv.slice(2).flatMap((name) => (name === "--all" ? [...new Set([...ALL, ...USUAL])] : name));
const checks = (given.length > 0 ? given : USUAL).map((name) => {
  const [, way, npm, compiler] = /^(.+)@(\d+)(\+compiler)?$/.exec(name) ?? [];
  const usage = `"${name}" is not WAY@NPM[+compiler]. Ways: ${Object.keys(WAYS).join(", ")}. npm: ${NPM_VERSIONS.join(", ")}.`;
  assert.ok(Object.hasOwn(WAYS, way) && NPM_VERSIONS.includes(npm), usage);
  return { name, way, npm, hasCompiler: Boolean(compiler) };
});

for (const { name, way, npm, hasCompiler } of checks) {
  const start = Date.now();
  const folder = mkdtempSync(join(scratch, `${way}-`));
  const measured = await WAYS[way]({ folder, env: machine(npm, hasCompiler), hasCompiler });
  rmSync(folder, { recursive: true });
  console.log(`${name}: ok in ${((Date.now() - start) / 1000).toFixed(0)} s, ${measured}`);
}

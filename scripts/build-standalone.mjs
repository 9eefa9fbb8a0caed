// Builds a copy of offside that runs where it is, from a checkout in which nothing is installed. The GitHub action uses it.
// Usage: node scripts/build-standalone.mjs FOLDER, and then: node FOLDER/dist/cli.js
import { execFileSync, execSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const SOURCES = ["src", "grammars", "scripts", "tsconfig.json", "package-lock.json"];
/** The bundler, and what it bundles. */
const BUILD_NEEDS = ["esbuild", "diff", "picomatch", "semver", "simple-git", "string-width", "yargs"];

const target = process.argv[2];
if (!target) throw new Error("usage: node scripts/build-standalone.mjs FOLDER");
const checkout = fileURLToPath(new URL("..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "offside-build-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

for (const name of SOURCES) cpSync(join(checkout, name), join(scratch, name), { recursive: true });
const manifest = JSON.parse(readFileSync(join(checkout, "package.json"), "utf8"));
manifest.devDependencies = Object.fromEntries(BUILD_NEEDS.map((name) => [name, manifest.devDependencies[name]]));
// `npm ci` takes from the lock file only what package.json asks for. Without `prepare`, no npm builds the types.
delete manifest.scripts;
writeFileSync(join(scratch, "package.json"), JSON.stringify(manifest));

const options = { cwd: scratch, stdio: "inherit" };
execSync("npm ci --include=dev --include=optional --ignore-scripts --prefer-offline --no-audit --no-fund", options);
execFileSync(process.execPath, ["scripts/build.mjs", "--no-types"], options);

const loaded = Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies });
for (const folder of ["dist", "package.json", ...loaded.map((name) => join("node_modules", name))]) {
  cpSync(join(scratch, folder), join(target, folder), { recursive: true });
}

// Builds dist/: the bundles, the grammar binaries and, unless given --no-types, the type declarations.
import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, readdirSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { copyGrammars, loadProfiles, writeRegistry } from "./build/grammars.mjs";
import { writeBundledLicences } from "./build/licences.mjs";
import { buildQuickStarters } from "./build/quick-start.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const require = createRequire(import.meta.url);

const common = {
  bundle: true,
  platform: "node",
  target: "node20",
  outdir: "dist",
  logLevel: "warning",
};

// V8 would take a stale compile cache for current if the bundle kept its length.
for (const name of existsSync("dist") ? readdirSync("dist") : []) if (name.endsWith(".cache")) rmSync(`dist/${name}`);

writeRegistry();
const profiles = await loadProfiles();
copyGrammars(profiles);
const [metafile] = await Promise.all([
  // These two hold all the packages that the others do.
  buildQuickStarters(common, profiles.builtInLanguages),
  build({ ...common, entryPoints: { index: "src/index.ts", "audit-worker": "src/guard/audit-worker.ts" } }),
  build({
    ...common,
    entryPoints: { cli: "src/cli/launcher.ts" },
    minify: true,
    banner: { js: "#!/usr/bin/env node" },
  }),
]);
writeBundledLicences(metafile);
chmodSync("dist/cli.js", 0o755);

if (!process.argv.includes("--no-types")) {
  execFileSync(process.execPath, [require.resolve("typescript/bin/tsc"), "--emitDeclarationOnly", "--noCheck"], {
    stdio: "inherit",
  });
}

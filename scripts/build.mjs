// Builds dist/: the bundles, the grammar binaries and, unless given --no-types, the type declarations.
import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, readdirSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { buildDriver } from "./build/driver.mjs";
import { copyGrammars, loadProfiles, writeRegistry } from "./build/grammars.mjs";
import { writeBundledLicences } from "./build/licences.mjs";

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
const [{ metafile }] = await Promise.all([
  build({
    ...common,
    entryPoints: {
      index: "src/index.ts",
      commands: "src/cli/main.ts",
      "audit-worker": "src/guard/audit-worker.ts",
    },
    // yargs is an ES module and asks for its own address.
    define: { "import.meta.url": "bundleUrl" },
    inject: ["scripts/build/bundle-url.mjs"],
    metafile: true,
  }),
  build({
    ...common,
    entryPoints: { cli: "src/cli/launcher.ts" },
    minify: true,
    banner: { js: "#!/usr/bin/env node" },
  }),
  // The packages in it are in the other bundles too.
  buildDriver(common, profiles.builtInLanguages),
]);
writeBundledLicences(metafile);
chmodSync("dist/cli.js", 0o755);

if (!process.argv.includes("--no-types")) {
  execFileSync(process.execPath, [require.resolve("typescript/bin/tsc"), "--emitDeclarationOnly", "--noCheck"], {
    stdio: "inherit",
  });
}

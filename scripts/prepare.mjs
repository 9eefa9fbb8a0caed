// npm's `prepare` step: builds dist/, also when npm installs straight from a git URL.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, lstatSync, readFileSync, realpathSync, unlinkSync } from "node:fs";
import { join } from "node:path";

const node = (...args) => execFileSync(process.execPath, args, { stdio: "inherit" });

// For `npm install --global GIT-URL`, npm means to install the build tools in its clone. But before npm 12 that inner
// install inherits --global. So it installs no tools, and it replaces the half-made global package, with the
// dependencies that were already in it, by a link to the clone, which is soon deleted.
function mendGlobalInstall() {
  const { name, packages } = JSON.parse(readFileSync("package-lock.json", "utf8"));
  const lib = process.platform === "win32" ? "" : "lib";
  const target = join(process.env.npm_config_global_prefix, lib, "node_modules", name);
  if (!lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  if (realpathSync(target) !== realpathSync(".")) return;
  unlinkSync(target);
  for (const [folder, { dev }] of Object.entries(packages)) {
    if (!dev && existsSync(folder)) cpSync(folder, join(target, folder), { recursive: true });
  }
}

// npm 11 hands this option of a global install down, and then refuses it in any other.
delete process.env.npm_config_allow_scripts;

if (!existsSync("node_modules/esbuild")) {
  node(process.env.npm_execpath, "ci", "--global=false", "--prefix=.", "--include=dev", "--ignore-scripts");
}
// After its inner install, npm runs this step again to pack the clone. One build is enough.
const { _PACOTE_NO_PREPARE_: gitUrls, INIT_CWD: startedIn = "." } = process.env;
const isInnerInstall = gitUrls !== undefined && realpathSync(startedIn) === realpathSync(".");
if (!isInnerInstall) node("scripts/build.mjs");
else if (process.env.npm_config_global === "true") mendGlobalInstall();

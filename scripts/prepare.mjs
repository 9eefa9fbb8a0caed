// npm's `prepare` step: builds dist/, also when npm installs straight from a git URL.
import { execFileSync } from "node:child_process";
import { existsSync, lstatSync, mkdirSync, readFileSync, realpathSync, unlinkSync } from "node:fs";
import { join } from "node:path";

const node = (...args) => execFileSync(process.execPath, args, { stdio: "inherit" });

// For `npm install --global GIT-URL`, npm means to install the build tools in its clone. But that inner install
// inherits --global, so it installs no tools, and instead links the clone, soon to be deleted, into the global folder.
function mendGlobalInstall() {
  const { name } = JSON.parse(readFileSync("package.json", "utf8"));
  const lib = process.platform === "win32" ? "" : "lib";
  const target = join(process.env.npm_config_global_prefix, lib, "node_modules", name);
  if (lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink() && realpathSync(target) === realpathSync(".")) {
    unlinkSync(target);
    mkdirSync(target);
  }
}

const isGitInstall = process.env._PACOTE_NO_PREPARE_ !== undefined;
if (isGitInstall && process.env.npm_config_global === "true") mendGlobalInstall();
if (!existsSync("node_modules/esbuild")) {
  node(process.env.npm_execpath, "ci", "--global=false", "--prefix=.", "--include=dev", "--ignore-scripts");
}
node("scripts/build.mjs");

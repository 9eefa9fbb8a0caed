// Makes the machines that users have: one version of npm, with or without a compiler.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";

/** npm 12 does not run on the oldest Node.js that offside supports. */
const TOOLCHAINS = {
  10: { npm: "10.9.11" },
  11: { npm: "11.19.1" },
  12: { npm: "12.2.3", node: "24.21.0" },
};
const COMPILERS = /^(.*-)?(cc|c\+\+|gcc|g\+\+|clang|clang\+\+|g?make|python[\d.]*)(-[\d.]+)?$/;

export const NPM_VERSIONS = Object.keys(TOOLCHAINS);
export const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "offside-install-")));
process.on("exit", () => fs.rmSync(scratch, { recursive: true, force: true }));

const ENV = {
  ...process.env,
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_update_notifier: "false",
  npm_config_prefer_offline: "true",
};

/** Returns all that the command printed. It must exit with `status`. */
export function run(command, args, { cwd, env, status: expected = 0 } = {}) {
  const options = { cwd, env: { ...ENV, ...env }, encoding: "utf8", maxBuffer: Infinity };
  const { status, stdout, stderr, error } = spawnSync(command, args, options);
  assert.equal(status, expected, `${command} ${args.join(" ")}\n${error ?? ""}${stdout}${stderr}`);
  return stdout + stderr;
}

/** The folder `name` in the scratch folder, which `fill` fills on first use. */
export function once(name, fill) {
  const folder = join(scratch, name);
  if (fs.mkdirSync(folder, { recursive: true })) fill(folder);
  return folder;
}

function toolchain(version) {
  const folder = once(`npm-${version}`, (cwd) => {
    const manifest = { dependencies: TOOLCHAINS[version], allowScripts: { node: true } };
    fs.writeFileSync(join(cwd, "package.json"), JSON.stringify(manifest));
    run("npm", ["install"], { cwd });
  });
  return join(folder, "node_modules", ".bin");
}

function commandsWithoutCompilers() {
  return once("no-compiler", (links) => {
    const linked = new Set();
    for (const folder of process.env.PATH.split(delimiter).filter((path) => fs.existsSync(path))) {
      for (const name of fs.readdirSync(folder)) {
        if (!COMPILERS.test(name) && !linked.has(name)) fs.symlinkSync(join(folder, name), join(links, name));
        linked.add(name);
      }
    }
  });
}

/** The environment of a machine with that major version of npm. */
export function machine(version, hasCompiler) {
  const env = { PATH: toolchain(version) + delimiter + (hasCompiler ? process.env.PATH : commandsWithoutCompilers()) };
  assert.equal(run("npm", ["--version"], { env }).trim(), TOOLCHAINS[version].npm);
  if (hasCompiler) return env;
  return { ...env, CC: undefined, CXX: undefined, PYTHON: undefined, npm_config_python: undefined };
}

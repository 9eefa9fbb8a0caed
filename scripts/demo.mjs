// Shows, in a scratch repository, what plain git does with some merges, what offside does, and how to check it.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const CLI = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
const FILE = "Main.hs";

const BASE = `module Main where

import Control.Monad (when)

main :: IO ()
main = do
  name <- getLine
  putStrLn ("Hello, " ++ name)
  when (null name) $ do
    putStrLn "No name given."
    -- Say what happens next.
    putStrLn "Run me again."
`;

const EDITS = {
  "drop-first": ['    putStrLn "No name given."\n', ""],
  "drop-second": ['    putStrLn "Run me again."\n', ""],
  "import-unless": ["(when)", "(unless, when)"],
  "import-void": ["(when)", "(void, when)"],
  "greet-warmly": ['"Hello, "', '"Welcome, "'],
  "greet-quietly": ["putStrLn (", "putStr ("],
};

if (!existsSync(CLI)) {
  console.error("offside is not built yet; run `npm ci` first");
  process.exit(2);
}

const folder = mkdtempSync(join(tmpdir(), "offside-demo-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));

// The user's own git settings, hooks and drivers stay out of it.
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(GIT_|OFFSIDE$)/.test(name))),
  HOME: folder,
  XDG_CONFIG_HOME: folder,
  GIT_CONFIG_NOSYSTEM: "1",
};

const indented = (text) => text.trimEnd().replace(/^(?=.)/gm, "    ");
const heading = (text) => console.log(`\n${text}\n${"=".repeat(text.length)}`);
const showFile = (remark) => console.log(`\n${remark}\n\n${indented(readFileSync(join(folder, FILE), "utf8"))}`);

function run(command, expected = 0) {
  const [program, ...args] = command.replace(/^offside\b/, "node").split(" ");
  const start = program === "node" ? [process.execPath, [CLI, ...args]] : [program, args];
  const { status, stdout, stderr, error } = spawnSync(...start, { cwd: folder, env, encoding: "utf8" });
  if (status !== expected) throw new Error(`${command}: ${error ?? `status ${status}`}\n${stderr}${stdout}`);
  return stderr + stdout;
}

function show(command, expected) {
  console.log(`\n$ ${command}\n${indented(run(command, expected))}`);
}

function commit(text, message) {
  writeFileSync(join(folder, FILE), text);
  run(`git add ${FILE}`);
  run(`git commit -m ${message}`);
}

function startFrom(branch) {
  run("git reset --hard");
  run(`git checkout -B main ${branch}`);
}

run("git init -b main");
run("git config user.name Demo");
run("git config user.email demo@example.invalid");
commit(BASE, "base");
for (const [branch, [from, to]] of Object.entries(EDITS)) {
  run(`git checkout -b ${branch} main`);
  commit(BASE.replace(from, to), branch);
}

heading("1. Plain git commits a broken block");
run("git checkout main");
showFile("Two branches each remove one statement of the inner do block. Each is valid Haskell.");
startFrom("drop-first");
show("git merge --no-edit drop-second");
showFile("Git sees no conflict, and commits an empty do block:");

heading("2. offside stops that merge");
startFrom("drop-first");
show("offside install");
show("git merge --no-edit drop-second", 1);
showFile("Either side of the markers is well-formed:");

heading("3. offside resolves a conflict that git cannot");
console.log("\nTwo branches each add a name to the same import. First without offside:");
startFrom("import-unless");
show("git -c merge.default=text merge --no-edit import-void", 1);
startFrom("import-unless");
show("git merge --no-edit import-void");
showFile("Both names are there, in order:");

heading("4. You check it: review, take a suggestion, undo");
console.log("\nTwo branches edit one statement. Both edits fit, but offside cannot show that they belong together.");
startFrom("greet-warmly");
show("git merge --no-edit greet-quietly", 1);
show("offside review");
show("offside solve --suggested --stage");
show(`offside undo ${FILE}`);
showFile("Git's own conflict is back:");

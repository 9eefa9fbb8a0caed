import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export const CLI = join(__dirname, "../../dist/cli.js");

const roots = [];
afterAll(() => roots.forEach((root) => rmSync(root, { recursive: true, force: true })));

/** A scratch folder with its own home, cut off from the user's git settings and from CI variables. */
export function workspace() {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "offside-test-")));
  roots.push(root);
  const [dir, home] = [join(root, "work"), join(root, "home")];
  [dir, home].forEach((folder) => mkdirSync(folder));
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    GIT_CONFIG_NOSYSTEM: "1",
    GIT_AUTHOR_NAME: "Test",
    GIT_AUTHOR_EMAIL: "test@example.invalid",
    GIT_COMMITTER_NAME: "Test",
    GIT_COMMITTER_EMAIL: "test@example.invalid",
    GIT_EDITOR: "true",
  };
  const run = (command, args, options = {}) =>
    spawnSync(command, args, {
      cwd: dir,
      encoding: "utf8",
      maxBuffer: Infinity,
      ...options,
      env: { ...env, ...options.env },
    });
  const write = (files) => {
    for (const [path, content] of Object.entries(files)) {
      mkdirSync(dirname(join(dir, path)), { recursive: true });
      writeFileSync(join(dir, path), content);
    }
  };
  return {
    dir,
    home,
    env,
    run,
    write,
    read: (path) => readFileSync(join(dir, path), "utf8"),
    readBytes: (path) => readFileSync(join(dir, path)),
    git: (...args) => run("git", args),
    offside: (args, options) => run(process.execPath, [CLI, ...args], options),
  };
}

/** A workspace that is a git repository on branch `main`. */
export function repository() {
  const space = workspace();
  const mustGit = (...args) => {
    const result = space.git(...args);
    if (result.status !== 0) throw new Error(`git ${args.join(" ")}: ${result.stderr}`);
    return result.stdout.trim();
  };
  const commit = (files, message = "change") => {
    space.write(files);
    mustGit("add", "-A");
    mustGit("commit", "-q", "--allow-empty", "-m", message);
    return mustGit("rev-parse", "HEAD");
  };
  /** Leaves `ours` checked out on `main`, and `theirs` on branch `topic`. */
  const diverge = ({ base, ours, theirs }) => {
    commit(base, "base");
    mustGit("checkout", "-q", "-b", "topic");
    commit(theirs, "theirs");
    mustGit("checkout", "-q", "main");
    commit(ours, "ours");
  };
  mustGit("init", "-q", "-b", "main");
  return { ...space, mustGit, commit, diverge };
}

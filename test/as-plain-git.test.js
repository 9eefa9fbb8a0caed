// The same git command, without offside and with it.
import { cpSync, existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { randomFrom, textMaker } from "./support/line-edits";
import { installReleased } from "./support/released";
import { EMPTIED, FALSE_CONFLICT, MOVED_PAST_EDIT, TRUE_CONFLICT, versionsOf } from "./support/samples";
import { repository, workspace } from "./support/workspace";

const BINARY = { base: "\0base", ours: "\0ours", theirs: "\0theirs" };
const INSTALLS = { today: (space) => space.offside(["install"]), released: installReleased };

/** Runs the commands in a copy of the repository. Gives each file's content and index entries. */
function outcome(repo, commands, install) {
  const copy = workspace();
  cpSync(repo.dir, copy.dir, { recursive: true });
  copy.git("update-index", "--refresh");
  install?.(copy);
  const runs = commands.map((command) => copy.git(...command.split(" ")));
  const files = {};
  for (const entry of copy.git("ls-files", "--stage", "-z").stdout.split("\0").slice(0, -1)) {
    const path = entry.split("\t")[1];
    (files[path] ??= [existsSync(join(copy.dir, path)) && copy.read(path)]).push(entry);
  }
  const said = runs.map(({ stderr }) => stderr).join("");
  expect(said).not.toContain("not verified");
  return { files, status: runs.at(-1).status, said, strays: readdirSync(copy.dir).filter((name) => name[0] === ".") };
}

function expectAsPlainGit(repo, commands, install = INSTALLS.today) {
  const [plain, driven] = [outcome(repo, commands), outcome(repo, commands, install)];
  expect({ ...driven, said: "" }).toEqual({ ...plain, said: "" });
  return plain;
}

describe("markers, options and files that offside does not read", () => {
  const spaced = { base: "a b\nc\n", ours: "a  b\nc\n", theirs: "a b\nd\n" };
  let repo;
  beforeAll(() => {
    repo = repository();
    repo.diverge(versionsOf({ "a.py": TRUE_CONFLICT, "b.txt": MOVED_PAST_EDIT, "c.bin": BINARY, "d.txt": spaced }));
  });
  const diff3 = "-c merge.conflictStyle=diff3";

  test.each([
    [[`${diff3} merge topic`]],
    [[`${diff3} rebase topic`]],
    [[`${diff3} cherry-pick topic`]],
    [[`${diff3} cherry-pick main~..topic`]],
    [[`${diff3} revert topic`]],
    [["checkout -q main~", "restore -s topic .", "stash", "checkout -q main", `${diff3} stash pop`]],
    [["merge -s recursive topic"]],
    [["-c diff.algorithm=myers merge topic"]],
    [["merge -X ours topic"]],
    [["-c branch.main.mergeOptions=-Xtheirs merge topic"]],
    [["pull --no-rebase -Xignore-space-change . topic"]],
    [["rebase -Xtheirs topic"]],
    [["cherry-pick --strategy-option=theirs topic"]],
    [["merge topic", "checkout --conflict=diff3 a.py b.txt d.txt"]],
  ])("git %j", (commands) => void expectAsPlainGit(repo, commands));
});

test("an option outlasts a stop of the rebase", () => {
  const repo = repository();
  repo.diverge(versionsOf({ "a.py": TRUE_CONFLICT }));
  repo.offside(["install"]);
  const env = { GIT_SEQUENCE_EDITOR: `stop() { todo=$(cat "$1"); printf 'break\\n%s\\n' "$todo" >"$1"; }; stop` };
  expect(repo.run("git", ["rebase", "-i", "-Xtheirs", "topic"], { env }).stderr).toContain("Stopped at");
  expect([repo.git("rebase", "--continue").status, repo.read("a.py")]).toEqual([0, TRUE_CONFLICT.ours]);
});

test("-Xours decides a conflict that offside could resolve, but does not let a broken block through", () => {
  const repo = repository();
  repo.diverge(versionsOf({ "a.py": FALSE_CONFLICT, "b.py": EMPTIED }));
  const { files, status } = outcome(repo, ["merge -Xours topic"], INSTALLS.today);
  expect([status, files["a.py"][0], files["b.py"][0]]).toEqual([
    1,
    FALSE_CONFLICT.ours,
    expect.stringContaining("<<<"),
  ]);
});

describe.each(Object.keys(INSTALLS))("with %s's settings", (name) => {
  test.each(["", "* conflict-marker-size=5\n", "* conflict-marker-size=12\n"])(
    "sides that settled their ancestors' conflict differently still conflict, under %j",
    (attributes) => {
      const repo = repository();
      repo.diverge(versionsOf({ "a.py": FALSE_CONFLICT, "b.bin": BINARY }, { ".gitattributes": attributes }));
      repo.mustGit("merge", "-s", "ours", "topic");
      repo.mustGit("checkout", "topic");
      repo.git("merge", "main~");
      repo.commit({ "a.py": FALSE_CONFLICT.merged });
      expect(expectAsPlainGit(repo, ["merge main"], INSTALLS[name]).status).toBe(1);
    },
  );

  test.each([1, 2, 3, 4, 5, 6])("history %i differs only where offside says so", (seed) => {
    const random = randomFrom(seed + name.length * 10);
    const repo = generatedHistory(random, seed % 2 === 0);
    const options = ["", "", "-Xours ", "-Xtheirs ", "-Xignore-space-at-eol ", "-s recursive "][seed - 1];
    const [plain, driven] = [undefined, INSTALLS[name]].map((install) =>
      outcome(repo, [`merge ${options}topic`], install),
    );
    const told = [...driven.said.matchAll(/^offside: ([^:]+).*(?:resolved|repaired|is wrong)/gm)].map(
      ([, path]) => path,
    );
    // Only git 2.44 and later tell a driver the old name of a renamed file, which is part of a label.
    const untold = ({ files }) =>
      Object.entries(files)
        .filter(([path]) => !told.includes(path))
        .map(([path, [text, ...entries]]) => [path, text && text.replace(/^([<>]{7,} \w+):.*/gm, "$1"), entries]);
    expect(untold(driven)).toEqual(untold(plain));
    expect(told.every((path) => path.endsWith(".py"))).toBe(true);
  });
});

/** Two branches that edit and rename code, unknown text and a binary file, and may have merged each other before. */
function generatedHistory(random, crissCross) {
  const repo = repository();
  const { text, edited } = textMaker(random, 6);
  const assignments = Array.from({ length: 8 }, (_, at) => `v${at} = 0\n`).join("");
  const change = (path, old) => {
    if (path.endsWith(".txt")) return edited(old);
    if (path.endsWith(".bin")) return `\0${random(1000)}`;
    return old.replace(new RegExp(`^(v${random(8)} = ).*`, "m"), (_, start) => start + random(1000));
  };
  const work = () => {
    for (const path of readdirSync(repo.dir).filter((name) => name !== ".git" && random(5) > 0)) {
      const name = random(8) === 0 && !path.endsWith(".bin") ? `r${path}` : path;
      const content = change(path, repo.read(path));
      rmSync(join(repo.dir, path));
      repo.write({ [name]: content });
    }
    return repo.commit({});
  };
  repo.commit({
    "a.txt": text(30),
    "b.txt": text(30),
    "c.py": assignments,
    "d.py": `import os\n${assignments}`,
    "e.bin": "\0",
  });
  repo.mustGit("branch", "topic");
  const tips = ["topic", "main"].map((branch) => (repo.mustGit("checkout", branch), work()));
  for (const [at, branch] of crissCross ? ["topic", "main"].entries() : []) {
    repo.mustGit("checkout", branch);
    repo.git("merge", "-Xours", "--no-commit", tips[1 - at]);
    work();
  }
  return repo;
}

// Each case is a folder of one repository, so that a single merge judges them all.
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { repository } from "./support/workspace";

/** `@@@ TITLE` opens a case, `@ VERSION PATH` a file (without text, a deletion), and `! …` is a finding to expect. */
function readCases() {
  const text = readFileSync(join(__dirname, "modules/cases.txt"), "utf8");
  return text
    .split(/^@@@ /m)
    .slice(1)
    .map((block, number) => {
      const expected = [...block.matchAll(/^! (.*)$/gm)].map(([, finding]) => finding);
      const [title, ...files] = block.replace(/^! .*\n/gm, "").split(/^@ /m);
      const versions = { base: {}, ours: {}, theirs: {} };
      for (const [, version, path, content] of files.map((file) => /^(\w+) (.*)\n([^]*)$/.exec(file))) {
        versions[version][`case${number}/${path}`] = content.trimEnd();
      }
      return { title: title.trim(), folder: `case${number}/`, versions, expected };
    });
}

const cases = readCases();
const swapped = (text) => text.replace(/\b(ours|theirs)\b/g, (side) => (side === "ours" ? "theirs" : "ours"));
let repo, findings;

function commit(version) {
  for (const [path, content] of cases.flatMap(({ versions }) => Object.entries(versions[version]))) {
    if (content) repo.write({ [path]: `${content}\n` });
    else rmSync(join(repo.dir, path));
  }
  repo.commit({}, version);
}

const report = (...args) => JSON.parse(repo.offside([...args, "--format", "json"]).stdout).findings;

beforeAll(() => {
  repo = repository();
  commit("base");
  repo.mustGit("checkout", "-b", "topic");
  commit("theirs");
  repo.mustGit("checkout", "main");
  commit("ours");
  findings = {
    forward: report("guard", "--base", "main", "--head", "topic"),
    backward: report("guard", "--base", "topic", "--head", "main"),
  };
});

test.each(cases)("$title", ({ folder, expected }) => {
  const inCase = (all) =>
    all
      .filter(({ path }) => path.startsWith(folder))
      .map(({ severity, rule, line, message }) => `${severity} ${rule} ${line}: ${message.replaceAll(folder, "")}`);
  expect(inCase(findings.forward)).toEqual(expected);
  expect(inCase(findings.backward)).toEqual(expected.map(swapped));
});

test("a finding points at the head's own part in it: the import, or the definition", () => {
  expect(findings.forward[0].head).toMatchObject({ path: "case0/shop/cart.py", line: 1 });
  const backward = findings.backward.find(({ path }) => path === "case0/shop/cart.py");
  expect(backward).toMatchObject({ head: { path: "case0/shop/prices.py", line: 3 }, headChange: { line: 3 } });
});

test("--staged finds the same until it is mended, and the audit says what was committed", () => {
  const messages = (all) => all.map(({ message }) => message).sort();
  repo.git("merge", "--no-commit", "-Xours", "topic");
  expect(messages(report("guard", "--staged"))).toEqual(messages(findings.forward));
  repo.write({ "case0/shop/cart.py": "from shop.prices import gross\n" });
  repo.mustGit("add", "-A");
  expect(messages(report("guard", "--staged"))).toEqual(messages(findings.forward.slice(1)));
  repo.commit({}, "merge");
  expect(report("audit").map(({ committed }) => committed)).toEqual(findings.forward.map((_, at) => at > 0));
});

test("the imports of a file that one side edited and the other deleted are no finding", () => {
  const other = repository();
  const [base, theirs] = [{ "a.py": "import b\n", "b.py": "size = 1\n" }, { "a.py": "import b\nprint(b)\n" }];
  other.diverge({ base, ours: {}, theirs });
  other.mustGit("rm", "a.py", "b.py");
  other.commit({});
  const { stdout } = other.offside(["guard", "--base", "main", "--head", "topic", "--format", "json"]);
  expect(JSON.parse(stdout)).toMatchObject({ findings: [], conflicts: [{ path: "a.py", kind: "modify/delete" }] });
});

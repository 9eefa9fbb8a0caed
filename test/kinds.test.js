import { readFileSync } from "node:fs";
import { join } from "node:path";
import { KINDS } from "../src/config/kinds";
import { merge, parseConfig } from "../src/index";

const text = (content) => Buffer.from(content).toString();
const INSERTIONS = { path: "a.py", base: "a()\nz()\n", ours: "a()\nb()\nz()\n", theirs: "a()\nc()\nz()\n" };

test("docs/kinds.md has a row for each kind, which says whether it is sure", () => {
  const page = readFileSync(join(__dirname, "../docs/kinds.md"), "utf8");
  const rows = [...page.matchAll(/^\| `([a-z-]+)` \| (sure|suggested)\b/gm)].map((row) => row.slice(1));
  expect(Object.fromEntries(rows)).toEqual(KINDS);
});

test("a setting makes a suggested kind sure", async () => {
  const result = await merge({ ...INSERTIONS, config: parseConfig('{"kinds": {"both-inserted": "sure"}}') });
  expect([result.status, text(result.content)]).toEqual(["resolved", "a()\nb()\nc()\nz()\n"]);
});

test("a setting makes a sure kind a suggestion", async () => {
  const config = parseConfig('{"kinds": {"neighbouring-statements": "suggested"}}');
  const result = await merge({ path: "a.py", base: "a()\nz()\n", ours: "a(1)\nz()\n", theirs: "a()\nz(1)\n", config });
  expect([result.status, text(result.suggested.content)]).toEqual(["conflict", "a(1)\nz(1)\n"]);
});

test("an unknown kind is an error that lists the known ones", () => {
  expect(() => parseConfig('{"kinds": {"guess": "sure"}}')).toThrow(/guess.*is not a kind.*both-inserted/);
});

test("one file can have a resolution, a suggestion and a conflict that is left, each at its line", async () => {
  const file = (a, b, inserted, limit) =>
    [`x(${a})\ny(${b})\n`, `${inserted}`, `limit = ${limit}\n`]
      .map((part, at) => `def f${at}():\n${`a()\nb()\n${part}c()\nd()\n`.replace(/^(?=.)/gm, "    ")}`)
      .join("\n");
  const result = await merge({
    path: "a.py",
    base: file(0, 0, "", 0),
    ours: file(1, 0, "p()\n", 1),
    theirs: file(0, 1, "q()\n", 2),
  });
  const lines = text(result.content).split("\n");
  const linesAt = (notes, offset) => notes.map(({ line }) => lines[line - 1 + offset].trim());
  expect(linesAt(result.resolutions, 0)).toEqual(["x(1)"]);
  expect(linesAt(result.suggestions, 1)).toEqual(["p()"]);
  expect(linesAt(result.refusals, 1)).toEqual(["limit = 1"]);
  expect([result.conflicts, result.suggested.conflicts]).toEqual([2, 1]);
  expect(text(result.suggested.content)).toContain("    p()\n    q()\n");
});

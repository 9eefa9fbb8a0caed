// Large files are merged without the items that have no bearing on the merge.
import fc from "fast-check";
import { languageFor } from "../src/config/file-language";
import { DEFAULT_CONFIG, merge } from "../src/index";
import { DEFAULT_LIMITS } from "../src/limits";
import { loadParser } from "../src/syntax/parser";

const ITEMS = {
  py: (n) => `def step_${n}(rows):\n    for row in rows:\n        send(row, "${n}")\n\n\n`,
  hs: (n) => `step${n} :: Int -> IO ()\nstep${n} limit = do\n  rows <- load limit\n  send rows "${n}"\n\n`,
  js: (n) => `function step${n}(rows) {\n  for (const row of rows) send(row, "${n}");\n}\n\n`,
  yml: (n) => `package-${n}:\n  version: 1.0.${n}\n  needs:\n    - package-${n + 1}\n`,
};

/** A line that begins with `<` or `>` was added by ours or theirs, or with `<-` or `>-` removed. `…` is many items. */
function versionsOf(extension, listing, itemsPerGap = 600) {
  let count = 0;
  const items = () => Array.from({ length: itemsPerGap }, () => ITEMS[extension](count++)).join("");
  const filled = listing.replaceAll("…\n", items);
  const taking = (sides) =>
    filled.replace(/^([<>])(-?)(.*\n)/gm, (_, side, removed, line) => (sides.includes(side) !== !!removed ? line : ""));
  return { path: `a.${extension}`, base: taking(""), ours: taking("<"), theirs: taking(">") };
}

/** The result, and the share of the base that the parser was given. */
async function merged(versions, { isWhole = false } = {}) {
  const own = languageFor(versions, "");
  // A profile with doubts of its own is always shown the whole file.
  const language = isWhole ? { ...own, doubt: () => undefined } : own;
  const spy = jest.spyOn(await loadParser(language), "parseVersions");
  const { content, suggested, ...rest } = await merge({
    ...versions,
    config: { ...DEFAULT_CONFIG, languages: [language] },
  });
  const share = Math.max(0, ...spy.mock.calls.map(([{ base }]) => base.text.length)) / versions.base.length;
  spy.mockRestore();
  const text = (bytes) => bytes && Buffer.from(bytes).toString();
  return { result: { ...rest, text: text(content), suggested: text(suggested?.content) }, share };
}

test.each([
  ["resolved", "py", "…\n<def one():\n<    pass\n>def two():\n>    pass\n…\n"],
  ["resolved", "hs", "module A where\n…\n<one = 1\n>two = 2\n…\n<three = 3\n>four = 4\n…\n"],
  ["resolved", "yml", "…\n<one: a\n>two: b\n…\n"],
  ["conflict", "js", "…\nfunction f() {\n<  one();\n>  two();\n}\n…\n"],
  ["conflict", "py", "…\n<X = 2\n>X = 3\n…\n"],
])("the outcome and its line numbers are those of the whole file: %s %s", async (status, extension, listing) => {
  const versions = versionsOf(extension, listing);
  const [brief, whole] = [await merged(versions), await merged(versions, { isWhole: true })];
  expect(brief.result).toEqual(whole.result);
  expect(brief.result.status).toBe(status);
  expect(brief.share).toBeLessThan(0.2);
  expect(whole.share).toBe(1);
});

test.each([
  [
    "a far definition that a side removed",
    "<-def helper():\n<-    pass\n…\n<def one():\n<    pass\n>def two():\n>    helper()\n…\n",
    /theirs uses `helper`/,
  ],
  [
    "a far use of a name that each side imported once less",
    "<-import os\n…\n>-import os\n…\ndef far():\n    os.sync()\n…\n<def one():\n<    pass\n>def two():\n>    pass\n",
    /`os`/,
  ],
  [
    "an untouched far definition that a new local hides",
    "…\nLIMIT = 1\n…\ndef f():\n    a()\n<    LIMIT = 2\n<-    b()\n>    c(LIMIT)\n…\n",
    /`LIMIT`.*line 6004/,
  ],
])("%s still stops a resolution", async (_name, listing, reason) => {
  const { result, share } = await merged(versionsOf("py", listing));
  expect(result.status).toBe("conflict");
  expect([...result.refusals, ...result.suggestions].map(({ message }) => message).join()).toMatch(reason);
  expect(share).toBeLessThan(0.2);
});

test("a fault of a clean merge is reported at its line in the whole file", async () => {
  const { result } = await merged(versionsOf("py", "…\nif x:\n<-    a()\n    # Then.\n>-    b()\n…\n"));
  expect(result.findings).toMatchObject([{ rule: "empty-block", line: 3001 }]);
});

test("random edits of a large file come out as they do when it is read whole", async () => {
  const edit = fc.tuple(fc.constantFrom("add", "drop", "change", "call"), fc.integer({ min: 500, max: 502 }));
  const edited = (edits, side) => {
    const items = Array.from({ length: 1100 }, (_, n) => ITEMS.py(n));
    for (const [verb, at] of edits) {
      if (verb === "add") items[at] += `def ${side}_${at}():\n    pass\n\n\n`;
      else if (verb === "drop") items[at] = "";
      else items[at] = items[at].replace("send(", verb === "call" ? "step_501(" : `${side}(`);
    }
    return items.join("");
  };
  const edits = fc.array(edit, { minLength: 1, maxLength: 2 });
  const property = fc.asyncProperty(edits, edits, async (ours, theirs) => {
    const versions = { path: "a.py", base: edited([]), ours: edited(ours, "ours"), theirs: edited(theirs, "theirs") };
    expect((await merged(versions)).result).toEqual((await merged(versions, { isWhole: true })).result);
  });
  await fc.assert(property, { seed: 20, numRuns: 12 });
});

test("past the limit on memory the result is git's, and says so", async () => {
  const block = (n) => `func step${n}(rows []int) {\n\tsend(rows, ${n})\n}\n\n`;
  const text = (added) => `package a\n\n${added}${Array.from({ length: 9000 }, (_, n) => block(n)).join("")}`;
  const versions = { path: "a.go", base: text(""), ours: text(block("A")), theirs: text(block("B")) };
  const rss = jest.spyOn(process.memoryUsage, "rss").mockReturnValueOnce(0);
  const limits = { ...DEFAULT_LIMITS, maxMemoryBytes: 1000 };
  const result = await merge({ ...versions, config: { ...DEFAULT_CONFIG, limits } });
  rss.mockRestore();
  expect(result).toMatchObject({ status: "conflict", skipped: { cause: "limit" } });
  expect(result.skipped.reason).toContain("limits.maxMemoryBytes");
});

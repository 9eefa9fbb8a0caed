import fc from "fast-check";
import { builtInLanguages } from "../grammars/registry.generated";
import { languageFor } from "../src/config/file-language";
import { Budget } from "../src/limits";
import { loadParser } from "../src/syntax/parser";
import { Source } from "../src/text/source";
import { faultsOf } from "../src/verify/faults";
import { MergeInputs } from "../src/merge/inputs";
import { abridge } from "../src/verify/screen/abridge";
import { passesScreen } from "../src/merge/screen";
import { isOneSided, MergeTexts } from "../src/merge/texts";
import { verify } from "../src/verify/verify";

const ITEMS = {
  py: (name) => `def ${name}(self):\n    return 1\n`,
  hs: (name) => `${name} :: Int\n${name} = 1\n`,
  js: (name) => `function ${name}() {\n  return 1;\n}\n`,
  yml: (name) => `${name}:\n  on: 1\n`,
  json: (name) => `  "${name}": {\n    "on": 1\n  },\n`,
};

/**
 * The four texts of a merge from one listing. A line that begins with `<` or `>` was added by ours or theirs, and one
 * with `<-` or `>-` was removed. `…` stands for a few items that nobody touched.
 */
function textsOf(extension, listing) {
  let count = 0;
  const filled = listing.replace(/^( *)…\n/gm, (_, margin) =>
    [0, 1, 2, 3].map(() => ITEMS[extension](`idle${count++}`).replace(/^(?=.)/gm, margin)).join(""),
  );
  const taking = (sides) =>
    filled.replace(/^([<>])(-?)(.*\n)/gm, (_, side, removed, line) => (sides.includes(side) !== !!removed ? line : ""));
  return { base: taking(""), ours: taking("<"), theirs: taking(">"), merged: taking("<>") };
}

async function mergeOf(extension, listing) {
  const texts = textsOf(extension, listing);
  const parser = await loadParser(languageFor({ path: `a.${extension}` }, ""));
  return { inputs: new MergeInputs(new MergeTexts(texts, parser.language), parser, new Budget()), text: texts.merged };
}

test("no language is skimmed by the patterns of another that it merely builds on", () => {
  const skimmed = builtInLanguages.filter(({ skimming }) => skimming).map(({ id, family }) => family ?? id);
  const manifests = ["composer-manifest", "npm-manifest"];
  expect(skimmed.sort()).toEqual(
    ["haskell", "javascript", "json", "python", "tsx", "typescript", "yaml", ...manifests].sort(),
  );
});

test.each([
  ["py", "…\n<def one():\n<    pass\n…\n>def two():\n>    pass\n…\n"],
  ["py", "class A:\n    …\n<    def one():\n<        pass\n    …\n>    def two():\n>        pass\n    …\n"],
  ["hs", "module A where\n<import B\n…\n<one = 1\n…\n>two = 2\n…\n"],
  ["js", "…\n<const one = 1;\n…\n>const two = 2;\n…\n"],
  ["yml", "…\n<one: 1\n…\n>two: 2\n…\n"],
  ["json", '{\n…\n<  "one": 1,\n…\n>  "two": 2,\n…\n  "end": 0\n}\n'],
])("changes that have nothing to do with each other are not parsed: %s", async (extension, listing) => {
  const { inputs, text } = await mergeOf(extension, listing);
  const { merged } = abridge(inputs.sources, new Source(text), inputs.parser.language.skimming);
  expect(merged).not.toMatch(/one|two|idle[0-9]\b/);
  expect(isOneSided(inputs.texts, text)).toBe(true);
  expect(passesScreen(inputs, text)).toBe(true);
});

test.each([
  ["one function, added twice", "py", "…\n<def one():\n<    pass\n…\n>def one():\n>    return\n…\n"],
  [
    "a class that now begins above a new method",
    "py",
    "class A:\n    …\n<class B:\n    …\n>    def two():\n>        pass\n    …\n",
  ],
  [
    "two classes that became one",
    "py",
    "class A:\n    …\n<    def one():\n<        pass\n    …\n>-class B:\n    …\n    def one():\n        return\n    …\n",
  ],
  ["code that went into a string", "py", '…\n<"""\n…\n>def two():\n>    pass\n…\n<"""\n…\n'],
  [
    "a variable that an inner function needs",
    "py",
    "def f():\n<-    x = 1\n    g()\n>-    x = 2\n    def h():\n        nonlocal x\n    …\n…\n",
  ],
  ["a signature far from its definition", "hs", "…\n<one :: Int\n…\n>-one = 1\n…\n"],
  ["an operator, defined twice", "hs", "…\n<a <+> b = 1\n…\n>(<+>) = 2\n…\n"],
  ["an instance, written twice", "hs", "…\n<instance Eq A where\n…\n>instance Eq A where\n>  a == b = True\n…\n"],
  ["prose that is no longer in a comment", "hs", "…\n<-{-\n…\n>see also if\n…\n<--}\n…\n"],
  ["an extension that is gone", "hs", "<-{-# LANGUAGE Arrows #-}\nmodule A where\n…\n>two = proc x -> f -< x\n…\n"],
  ["an import and a function of one name", "js", '<import { one } from "a";\n…\n>function one() {}\n…\n'],
  [
    "a brace that moved past a new line",
    "js",
    "function f() {\n  if (a) {\n    b();\n<-  }\n  …\n>  c = 1;\n}\nfunction g() {\n  d();\n<  }\n}\n…\n",
  ],
  [
    "a function that is no longer async",
    "js",
    "<-async function f() {\n<function f() {\n  …\n>  a = await b;\n  …\n}\n",
  ],
  ["a name that is indented wrongly", "js", "…\n<  const one = 1;\n…\n>const one = 2;\n…\n"],
  ["an alias without its anchor", "yml", "…\n<-one: &a 1\n…\n>two: *a\n…\n"],
  ["an open bracket, mended in two ways", "yml", "…\n<-one: [\ntwo:\n>]\n…\n"],
  ["one key in two spellings", "yml", '…\n<one: 1\n…\n>"one": 2\n…\n'],
  ["two documents that became one", "yml", "…\n<one: 1\n…\n>----\n…\none: 2\n…\n"],
  ["one key, added twice", "json", '{\n…\n<  "one": 1,\n…\n>  "one": 2,\n…\n  "end": 0\n}\n'],
])("a fault between distant changes does not pass: %s", async (_name, extension, listing) => {
  const { inputs, text } = await mergeOf(extension, listing);
  expect(verify(inputs, text, {}).errors.length).toBeGreaterThan(0);
  expect(isOneSided(inputs.texts, text)).toBe(false);
  expect(passesScreen(inputs, text)).toBe(false);
});

const BLOCKS = {
  py: [
    "class A:",
    "class B:",
    "@wrap",
    "def a():\n    b()",
    "    def a(self):\n        b()",
    "    b()",
    "a = 1",
    '"""',
  ],
  hs: ["a :: Int", "a = 1", "b x = do\n  c", "b y = 2", "  d <- c", "import A", "data T = T", "{-", "-}"],
  js: ["function a() {", "if (b) {", "}", "  const a = 1;", "const a = 1;", "  return a;", "/*", "*/"],
  yml: ["a:", "b:\n  a: 1", "  a: 2", "  b:", "    a: 3", "- a", "c: &x 1", "d: *x", "---"],
};

test.each(Object.keys(BLOCKS))("what passes the screen has no fault as a whole: %s", async (extension) => {
  const edited = fc
    .tuple(fc.constantFrom("", "<", ">", "<-", ">-"), fc.constantFrom(...BLOCKS[extension]))
    .filter(([mark, block]) => mark.length !== 1 || !block.startsWith("-"))
    .map(([mark, block]) => `${block.replace(/^/gm, mark)}\n`);
  const filler = fc.constantFrom("…\n", "…\n", extension === "py" ? "    …\n" : "  …\n");
  let passed = 0;
  await fc.assert(
    fc.asyncProperty(fc.array(fc.oneof(edited, edited, filler), { minLength: 3, maxLength: 7 }), async (parts) => {
      const { inputs, text } = await mergeOf(extension, `…\n${parts.join("")}…\n`);
      const passes = isOneSided(inputs.texts, text) || passesScreen(inputs, text);
      if (!passes || ["ours", "theirs"].some((side) => faultsOf(inputs.tree(side)).length)) return;
      passed++;
      expect(verify(inputs, text, {}).faults.map(({ message }) => message)).toEqual([]);
    }),
    { seed: 8, numRuns: 300 },
  );
  expect(passed).toBeGreaterThan(10);
});

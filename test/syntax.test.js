import { languageFor } from "../src/config/file-language";
import { Budget } from "../src/limits";
import { createParser } from "../src/syntax/parser";
import { Source } from "../src/text/source";
import { TextEdits } from "../src/syntax/text-edits";
import { parse } from "./support/parse";

test("indentation that only spells the nesting does not change a hash; the nesting does", async () => {
  const hash = async (text) => (await parse("a.py", text)).root.hash;
  const nested = await hash("for x in y:\n  a()\n  b()\n");
  expect(await hash("for x in y:\n        a( )\n\n        b()\n")).toBe(nested);
  expect(await hash("for x in y:\n  a()\nb()\n")).not.toBe(nested);
});

test.each([
  ["a.yml", "a: |\n  text\n  more # not a comment\nb: [1, {c: d}] # note\n"],
  ["a.hs", "module A where\n#if X\nf = 1\n#else\nf = 2\n#endif\ng = do\n  -- note\n  [q|a b|]\n"],
  ["a.py", "x = 1 + \\\n  2\ndef broken(:\n  '🍰' é\n"],
  ["a.tsx", "const a = <b c='d'> e {f} </b>;\n"],
])("the tokens of %s hold all of its text", async (path, text) => {
  const tokens = (await parse(path, text)).root.tokens().map((token) => token.text);
  expect(tokens.join("").replace(/\s/g, "")).toBe(text.replace(/\s/g, ""));
});

test.each(["native", "wasm"])("minified code is parsed again only where it changed (%s)", async (backend) => {
  const line = Array.from({ length: 200 }, (_, n) => `function f${n}(a,b){const c=g(a,${n});return c+b}`).join("");
  const base = `${line}\n${line.replaceAll("f", "h").replaceAll("hunction", "function")}\n`;
  const edited = base.replace("g(a,20)", "[g(a,\n20)]").replace("g(a,150);", "1;/*;*/").replace("h199", "last");
  const { edits } = new TextEdits(new Source(base), new Source(edited), true);
  expect(edits.reduce((sum, edit) => sum + edit.newEndIndex - edit.startIndex, 0)).toBeLessThan(200);

  const parser = await createParser(languageFor({ path: "a.js" }, ""), backend === "wasm" ? backend : undefined);
  const shape = (node) => [node.kind, node.start, node.end, node.children.map(shape)];
  const derived = shape(parser.parse(edited, undefined, parser.parse(base)).root);
  expect(derived).toEqual(shape(parser.parse(edited).root));
});

describe("what neither side of a merge changed", () => {
  const definition = (name) =>
    `def ${name}(first, second):\n    total = add(first, second)\n    return total * total - first\n`;
  async function parseAll(base, ours) {
    const parser = await createParser(languageFor({ path: "a.py" }, ""));
    const sources = { base: new Source(base), ours: new Source(ours), theirs: new Source(base) };
    const trees = parser.parseVersions(sources, new Budget());
    return [trees.base.root.children, trees.ours.root.children];
  }

  test("is folded, and equals its copy", async () => {
    const base = definition("kept") + definition("edited");
    const [was, is] = await parseAll(base, base.replace("edited", "renamed"));
    expect(was.map((node) => node.isFolded)).toEqual([true, false]);
    expect(is.map((node, at) => node.hash === was[at].hash)).toEqual([true, false]);
  });

  test("is still itself under a new decorator", async () => {
    const [[was], [is]] = await parseAll(definition("f"), `@cached\n${definition("f")}`);
    expect(was.isFolded).toBe(true);
    expect(is.child("definition").hash).toBe(was.hash);
  });

  test("is still itself in a block that grew at its end", async () => {
    const base = `class A:\n${definition("f").replace(/^(?=.)/gm, "    ")}`;
    const trees = await parseAll(base, `${base}    size = 1\n`);
    expect(trees[0][0].isFolded).toBe(false);
    const [was, is] = trees.map(([node]) => node.child("body").children[0]);
    expect(was.isFolded).toBe(true);
    expect(is.hash).toBe(was.hash);
  });
});

test.each([
  ["nested mappings", (n) => `  k${n}:\n    a: 1\n`, 16_500],
  ["block scalars, with CRLF", (n) => `  k${n}: |\r\n${"    a: b\r\n".repeat(99)}`, 200],
  ["enough rows to overflow twice", (n) => `  k${n}: 1${"\n".repeat(100)}`, 1000],
])("YAML is read past the 32,767 rows that its grammar counts: %s", async (_name, item, count) => {
  const items = Array.from({ length: count }, (_, n) => item(n));
  const tree = await parse("a.yml", `all:\n${items.join("")}`);
  expect(tree.errors).toEqual([]);
  expect(tree.nodesOfKind("comment")).toHaveLength(0);
  expect(tree.nodesOfKind("block_mapping")[1].children.map(({ text }) => text)).toEqual(items.map((it) => it.trim()));
});

test("versions of YAML with more rows than its grammar counts share their subtrees too", async () => {
  const item = (n) => `k${n}:\n  first: a value of some length\n  second: [1, 2, ${n}]\n${"\n".repeat(97)}`;
  const base = Array.from({ length: 400 }, (_, n) => item(n)).join("");
  const ours = `new:\n${"  - row\n".repeat(150)}${base.replace("2, 399]", "3]")}`;
  const parser = await createParser(languageFor({ path: "a.yml" }, ""));
  const trees = parser.parseVersions(
    { base: new Source(base), ours: new Source(ours), theirs: new Source(base) },
    new Budget(),
  );
  expect(trees.ours.nodesOfKind("block_mapping_pair").filter((node) => node.isFolded).length).toBeGreaterThan(390);
  const shape = (node) => [node.kind, node.field, node.start, node.end, node.children.map(shape)];
  expect(shape(trees.ours.root)).toEqual(shape(parser.parse(ours).root));
  expect(shape(trees.base.root)).toEqual(shape(parser.parse(base).root));
});

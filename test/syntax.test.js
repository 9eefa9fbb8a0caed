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

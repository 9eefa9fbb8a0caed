import fc from "fast-check";
import { parseConfig } from "../src/config/load";
import { LimitError } from "../src/errors";
import { Budget, DEFAULT_LIMITS } from "../src/limits";
import { blockerOf } from "../src/meaning/flow";
import { isUse, namesOf } from "../src/meaning/names";
import { loadParser } from "../src/syntax/parser";
import { faultsOf } from "../src/verify/faults";

const own = {
  extensions: [".own"],
  lineComments: ["#"],
  blockComments: [["/*", "*/"]],
  quotes: ['"', "'''"],
  blockOpeners: [":", "do"],
  clauses: { else: ["if"] },
  definitions: ["def"],
};
const languages = parseConfig(JSON.stringify({ languages: { own } })).languages.filter(({ reader }) => reader.read);

const PIECES =
  String.raw`( ) [ ] { } [| |] @[ , ; : :: = := -> => . | + - * \ $ # ## #[ ]# -- {- -} {-# #-} // /* */ (* *)
  " ' """ ''' r' #" "# \{ \\ > x y f 1 2.5e-3 é 𝒳 def if then else elif of case do let in where with type import from
  const struct fn proc match try member module instance library description: build-depends: exposed-modules: @[a] [a]
  constructor __proto__ block statement clause operator`.split(/\s+/);
const GAPS = ["", " ", " ", "\n", "\n", "\n  ", "\n  ", "\n    ", "\n ", "\n\t", "\r\n", "\n\n", "\u00a0", "${", "`"];
const soup = fc
  .array(fc.tuple(fc.constantFrom(...PIECES), fc.constantFrom(...GAPS)), { maxLength: 60, size: "max" })
  .map((pairs) => pairs.flat().join(""));
const texts = fc.oneof({ arbitrary: soup, weight: 9 }, fc.string({ unit: "binary" }));
const options = { seed: 7, numRuns: 60 };

const withoutSpace = (text) => text.replace(/[ \t-\r]/g, "");
const depthOf = (node) => 1 + Math.max(0, ...node.children.map(depthOf));
const within = (limits) => new Budget({ ...DEFAULT_LIMITS, ...limits });

describe.each(languages.map((language) => [language.family ?? language.id, language]))(
  "the outline of %s",
  (_, language) => {
    let parser;
    beforeAll(async () => (parser = await loadParser(language)));

    test("holds all of any text in its tokens, in order, and can be checked", () => {
      const property = fc.property(texts, (text) => {
        const tree = parser.parse(text);
        const tokens = tree.root.tokens();
        expect(withoutSpace(tokens.map((token) => token.text).join(""))).toBe(withoutSpace(text));
        expect(tokens.filter((token, at) => token.end <= token.start || token.start < tokens[at - 1]?.end)).toEqual([]);
        const strays = [];
        tree.root.walk((node) => void strays.push(...node.children.filter((child) => child.parent !== node)));
        expect(strays).toEqual([]);
        expect(faultsOf(tree).filter(({ start, end }) => !(start >= 0 && end <= text.length))).toEqual([]);
      });
      fc.assert(property, options);
    });

    test("is the same with either line end", () => {
      const property = fc.property(soup, (text) => {
        const unix = text.replaceAll("\r", "");
        expect(parser.parse(unix.replaceAll("\n", "\r\n")).root.hash).toBe(parser.parse(unix).root.hash);
      });
      fc.assert(property, options);
    });

    test("is no deeper than the limit, or is refused", () => {
      const property = fc.property(soup, fc.integer({ min: 1, max: 20 }), (text, maxDepth) => {
        let depth;
        try {
          depth = depthOf(parser.parse(text, within({ maxDepth })).root) - 1;
        } catch (error) {
          return expect(error).toBeInstanceOf(LimitError);
        }
        expect(depth).toBeLessThanOrEqual(maxDepth);
      });
      fc.assert(property, options);
    });

    test("refuses endless nesting, and stops when time is up", () => {
      const brackets = `x ${"( ".repeat(20_000)}${") ".repeat(20_000)}`;
      // A format of lines does not look inside them.
      if (language.lists["()"]) expect(() => parser.parse(brackets)).toThrow(/nests deeper/);
      expect(() => parser.parse("x", within({ timeoutSeconds: -1 }))).toThrow(LimitError);
    });
  },
);

const described = languages.filter(({ scopes, lists }) => scopes && lists.clauses);
test.each(described.map(({ id }) => id))("in any text of %s, a name refers only to bindings of itself", async (id) => {
  const parser = await loadParser(described.find((language) => language.id === id));
  const property = fc.property(soup, (text) => {
    const tree = parser.parse(text);
    const names = namesOf(tree);
    const { calls } = names.scopes;
    for (const use of ["x", "y", "f"].flatMap((name) => names.occurrences(name)).filter(isUse)) {
      expect(calls?.call(use.token)?.positional ?? 0).toBeGreaterThanOrEqual(0);
      for (const { token } of names.resolve(use)) {
        expect(token.text).toBe(use.name);
        expect(calls?.signature(token)?.parameters ?? []).not.toContain(undefined);
      }
    }
    tree.root.walk((node) => expect(blockerOf(tree, node)?.start ?? -1).toBeLessThan(node.start));
  });
  fc.assert(property, options);
});

test.each([
  ["blocks", "own", Array.from({ length: 600 }, (_, level) => `${" ".repeat(level)}if x:\n`).join("")],
  ["blocks on one line", "idris", `x = ${"do ".repeat(20_000)}`],
  ["braces", "scss", "a {".repeat(20_000)],
  ["code in strings", "v", "'${".repeat(20_000)],
])("endlessly nested %s are refused", async (_, id, text) => {
  const parser = await loadParser(languages.find((language) => language.id === id));
  expect(() => parser.parse(text)).toThrow(LimitError);
});

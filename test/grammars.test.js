import { existsSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { builtInLanguages } from "../grammars/registry.generated";
import { languageFor } from "../src/config/file-language";
import { isUse, namesOf } from "../src/meaning/names";
import { wordsIn } from "../src/meaning/occurrences";
import { distDirectory } from "../src/installation";
import { grammarFiles } from "../src/syntax/grammar-files";
import { nativeRuntime } from "../src/syntax/native";
import { createParser, loadParser } from "../src/syntax/parser";
import { faultsOf } from "../src/verify/faults";
import { readCases } from "./support/cases";

const EXTRA_SAMPLES = [
  ["a.json", '{ "a": [1, { "é": null }] }\n'],
  ["a.yml", "a:\n  - b: |\n      text\n"],
  ["a.hs", "main = do\n  a <- b\n  c a\n"],
  ["a.js", "const a = `b${c}`;\nf(/d/);\n"],
  ["a.ts", "interface A<T> {\n  b: T;\n}\n"],
  ["a.tsx", "const a = <b c='d'>e</b>;\n"],
];

const samples = [...EXTRA_SAMPLES, ...readCases().flatMap(({ path, ours }) => [[path, ours]])];
const grammars = builtInLanguages
  .filter(({ reader }) => "package" in reader)
  .map((language) => ({
    id: language.id,
    language,
    texts: samples.filter(([path, text]) => languageFor({ path }, text) === language).map(([, text]) => text),
  }));

function hasNativeModule() {
  try {
    return Boolean(nativeRuntime());
  } catch {
    return false;
  }
}

const outline = (node) => [node.kind, node.field, node.role, node.start, node.end, ...node.children.map(outline)];
const visible = (text) => text.replace(/\s/g, "");
const isNative = hasNativeModule();

// Some grammars come as WebAssembly alone.
(isNative ? test : test.skip).each(
  grammars.filter(({ language }) => existsSync(join(distDirectory, grammarFiles(language.reader).native))),
)("$id: the native and the WebAssembly parser give the same trees", async ({ language, texts }) => {
  const [native, wasm] = [await createParser(language, "native"), await createParser(language, "wasm")];
  expect([native.backend, wasm.backend]).toEqual(["native", "wasm"]);
  expect(texts).not.toHaveLength(0);
  for (const text of texts.flatMap((plain) => [plain, plain.replace(/"\w/, '"🍰é')])) {
    expect(outline(wasm.parse(text).root)).toEqual(outline(native.parse(text).root));
  }
});

describe.each(grammars)("$id", ({ language, texts }) => {
  test("CRLF line ends change neither the tree nor the faults", async () => {
    const parser = await loadParser(language);
    const read = (text) => {
      const tree = parser.parse(text);
      return { text: visible(text), hash: tree.root.hash, rules: faultsOf(tree).map(({ rule }) => rule.id) };
    };
    for (const text of texts) expect(read(text.replace(/\r?\n/g, "\r\n"))).toEqual(read(text));
  });

  test("damaged text is read without a crash, and its tokens hold all of it", async () => {
    const parser = await loadParser(language);
    const sample = fc.constantFrom(...texts);
    const damaged = fc
      .tuple(sample, sample, fc.nat(200), fc.nat(200))
      .map(
        ([head, tail, end, start]) => head.slice(0, end % (head.length + 1)) + tail.slice(start % (tail.length + 1)),
      );
    const property = fc.property(damaged, (text) => {
      const tree = parser.parse(text);
      const tokens = tree.root.tokens();
      expect(visible(tokens.map((token) => token.text).join(""))).toBe(visible(text));
      if (language.scopes) {
        const names = namesOf(tree);
        for (const { 0: word, index } of wordsIn(text, language.scopes)) {
          const found = names.at(word, index);
          if (found) expect(text.slice(found.start, found.end)).toBe(word);
          if (isUse(found)) for (const { name } of names.resolve(found)) expect(name).toBe(word);
        }
      }
      for (const { start, end } of faultsOf(tree)) expect(0 <= start && start <= end && end <= text.length).toBe(true);
    });
    fc.assert(property, { seed: 7, numRuns: Number(process.env.FUZZ_RUNS ?? 40) });
  });
});

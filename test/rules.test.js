import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { check, DEFAULT_CONFIG } from "../src/index";
import { loadParser } from "../src/syntax/parser";
import { ruleCatalogue } from "../src/verify/catalogue";
import { faultsOf } from "../src/verify/faults";

const languageWith = (id) => DEFAULT_CONFIG.languages.find((language) => language.id === id);

describe("docs/rules.md", () => {
  const page = readFileSync(join(__dirname, "../docs/rules.md"), "utf8");
  const entries = [...page.matchAll(/^### `(.*)`\n[^]*?^```(\w+)\n([^]*?)^```/gm)].map((match) => match.slice(1));

  test("has an entry with an example for each rule, and no others", () => {
    const ids = ruleCatalogue(DEFAULT_CONFIG.languages).map(({ id }) => id);
    expect(entries.map(([id]) => id).sort()).toEqual(ids.sort());
  });

  test.each(entries.filter(([, language]) => language !== "text"))("shows a true %s", async (id, language, content) => {
    const { findings } = await check({ path: "example", language, content });
    expect(findings.map(({ rule }) => rule)).toEqual([id]);
  });
});

const PIECES = {
  python: `if a:¦else:¦try:¦def f():¦return¦@¦(¦)¦[¦'¦"""¦f'{¦#¦\\¦global a¦nonlocal a¦await a¦a=1¦,¦match a:`,
  haskell: `do¦let¦in¦where¦case a of¦if¦\\¦f¦A¦=¦<-¦::¦->¦(¦)¦[¦]¦{¦}¦;¦,¦{-¦"¦'¦[q|¦|]¦|¦#if A¦#else¦data¦import¦module¦@¦$a`,
  yaml: `a:¦-¦?¦:¦[¦]¦{¦}¦,¦'¦"¦|¦&a¦*a¦!¦#¦---¦...¦%¦{{ a }}¦b`,
};

test.each(Object.keys(PIECES))("the rules of %s end on any text, and point into it", async (id) => {
  const parser = await loadParser(languageWith(id));
  const piece = fc.constantFrom(...PIECES[id].split("¦"));
  const gap = fc.constantFrom("", " ", " ", "\n", "\n  ", "\n    ", "\r\n", "\n\t", "🍰");
  const texts = fc.array(fc.tuple(piece, gap), { maxLength: 25, size: "max" }).map((parts) => parts.flat().join(""));
  const pointsIntoText = (text) => {
    for (const fault of faultsOf(parser.parse(text))) {
      for (const { start, end } of [fault, fault.block ?? fault]) {
        expect(0 <= start && start <= end && end <= text.length).toBe(true);
      }
      expect(fault.message).not.toMatch(/\n|undefined/);
    }
  };
  fc.assert(fc.property(texts, pointsIntoText), { seed: 3, numRuns: Number(process.env.FUZZ_RUNS ?? 400) });
});

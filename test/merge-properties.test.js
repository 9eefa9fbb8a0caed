import fc from "fast-check";
import { Budget } from "../src/limits";
import { merge } from "../src/index";
import { findConflicts, writeMarkers } from "../src/text/markers";
import { planMerge } from "../src/merge/plan/planning";
import { renderAndProve } from "../src/merge/prove/prove";
import { Source } from "../src/text/source";
import { createParser } from "../src/syntax/parser";
import { languageFor } from "../src/config/file-language";
import { faultsOf } from "../src/verify/faults";
import { MergeInputs } from "../src/merge/inputs";
import { MergeTexts } from "../src/merge/texts";
import { choose, readCases } from "./support/cases";
import { parse } from "./support/parse";

const RUNS = { seed: 20, numRuns: 60 };

// A program is a list of definitions, each with statements. Every word in it is unique, so it can be counted.
const STYLES = {
  "a.py": { head: (name) => `def ${name}():\n`, line: (word) => `${word}(1)\n`, wrap: (word) => `with ${word}:\n` },
  "A.hs": { head: (name) => `${name} = do\n`, line: (word) => `${word} 1\n`, wrap: (word) => `when ${word} $ do\n` },
  "a.yml": { head: (name) => `${name}:\n`, line: (word) => `${word}: 1\n`, wrap: (word) => `${word}:\n` },
  "a.js": {
    head: (name) => `function ${name}() {\n`,
    line: (word) => `${word}(1);\n`,
    wrap: (word) => `if (${word}) {\n`,
    close: "}\n",
  },
};
const BASE = [0, 1, 2].map((d) => ({ name: `w${d}`, step: 2, body: [0, 1, 2, 3].map((s) => `w${d}x${s}`) }));

function print(path, program) {
  const { head, line, wrap, close = "" } = STYLES[path];
  const definition = ({ name, step, body, wrapper }) => {
    const [outer, inner] = [" ".repeat(step), " ".repeat(wrapper ? 2 * step : step)];
    const lines = body.map((word) => inner + line(word)).join("");
    return head(name) + (wrapper ? outer + wrap(wrapper) + lines + (close && outer + close) : lines) + close;
  };
  return program.map(definition).join("\n");
}

const EDITS = {
  define: (program, d, _s, word) => program.toSpliced(d, 0, { name: word, step: 2, body: [`${word}b`] }),
  undefine: (program, d) => (program.length > 1 ? program.toSpliced(d, 1) : program),
  move: (program, d, s) => program.toSpliced(d, 1).toSpliced(s, 0, program[d]),
  rename: (program, d, _s, word) => program.with(d, { ...program[d], name: word }),
  reindent: (program, d) => program.with(d, { ...program[d], step: 4 }),
  wrap: (program, d, _s, word) => program.with(d, { ...program[d], wrapper: word }),
  insert: (program, d, s, word) => program.with(d, { ...program[d], body: program[d].body.toSpliced(s, 0, word) }),
  remove: (program, d, s) =>
    program[d].body.length > 1 ? program.with(d, { ...program[d], body: program[d].body.toSpliced(s, 1) }) : program,
};
const side = (prefix) =>
  fc
    .array(fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(3), fc.nat(4)), { minLength: 1, maxLength: 3 })
    .map((edits) =>
      edits.reduce((program, [edit, d, s], n) => EDITS[edit](program, d % program.length, s, `w${prefix}${n}`), BASE),
    );
const words = (text) => (text.match(/\bw[\dot]\w*/g) ?? []).sort();

describe.each(Object.keys(STYLES))("%s", (path) => {
  const base = print(path, BASE);
  const merged = async (ours, theirs) => {
    const result = await merge({ path, base, ours, theirs });
    expect(result.skipped).toBeUndefined();
    return { ...result, text: Buffer.from(result.content).toString() };
  };

  test("a change on one side, or the same on both, comes back byte for byte, from the trees too", async () => {
    const parser = await createParser(languageFor({ path }, ""));
    await fc.assert(
      fc.asyncProperty(side("o"), async (program) => {
        const x = print(path, program);
        for (const [ours, theirs] of [
          [x, base],
          [base, x],
          [x, x],
        ]) {
          expect((await merged(ours, theirs)).text).toBe(x);
          const inputs = new MergeInputs(new MergeTexts({ base, ours, theirs }, parser.language), parser, new Budget());
          const { comparison, root } = planMerge(inputs.comparison, inputs.parse);
          expect(renderAndProve(inputs, comparison.trees, root, {}).segments).toEqual([x]);
        }
      }),
      { ...RUNS, numRuns: 15 },
    );
  });

  test("no word is lost, doubled or brought back, and swapping the sides changes at most the order", async () => {
    let resolved = 0;
    await fc.assert(
      fc.asyncProperty(side("o"), side("t"), async (left, right) => {
        const [ours, theirs] = [print(path, left), print(path, right)];
        const [result, swapped] = [await merged(ours, theirs), await merged(theirs, ours)];
        if (result.status === "flagged") expect(faultsOf(await parse(path, choose(result.text, "theirs")))).toEqual([]);
        if (result.status !== "resolved") return;
        resolved++;
        const [b, o, t] = [base, ours, theirs].map((text) => new Set(words(text)));
        const wanted = [...new Set([...o, ...t])].filter((word) => !b.has(word) || (o.has(word) && t.has(word)));
        expect(words(result.text)).toEqual(wanted.sort());
        expect(faultsOf(await parse(path, result.text))).toEqual([]);
        expect(swapped.text.split("\n").sort()).toEqual(result.text.split("\n").sort());
      }),
      RUNS,
    );
    expect(resolved).toBeGreaterThan(0);
  });
});

test.each(["a.py", "a.js"])("%s: each side within the markers is lines that this side wrote", async (path) => {
  // Several statements to a line, so that a conflict over one shares its line with edits that merge.
  const call = fc.constantFrom("one", "one", "one", "one", "two", "six");
  const program = fc.array(call, { minLength: 12, maxLength: 12 });
  const spell = (words) =>
    words
      .map((word, at) => (at % 3 === 0 ? `f${at}(a=${word}` : at % 3 === 1 ? `, b=${word}` : `, c=${word});\n`))
      .join("");
  const base = spell(Array(12).fill("one"));
  let narrowed = 0;
  await fc.assert(
    fc.asyncProperty(program, program, async (...programs) => {
      const [ours, theirs] = programs.map(spell);
      const result = await merge({ path, base, ours, theirs });
      for (const conflict of findConflicts(Buffer.from(result.content).toString())) {
        for (const [side, text] of Object.entries({ ours, theirs }))
          expect(text.split("\n")).toEqual(expect.arrayContaining(conflict[side].split("\n")));
      }
      if (result.conflicts > 0 && choose(Buffer.from(result.content).toString(), "ours") !== ours) narrowed++;
    }),
    { seed: 5, numRuns: 150 },
  );
  expect(narrowed).toBeGreaterThan(0);
});

test("parsing a text as an edit of another gives the tree that parsing it afresh gives", async () => {
  const shape = (node) => [node.kind, node.field, node.start, node.end, node.hash, node.children.map(shape)];
  for (const { path, base, ours } of readCases()) {
    const parser = await createParser(languageFor({ path }, ours));
    const derived = parser.parse(ours, undefined, parser.parse(base));
    expect(shape(derived.root)).toEqual(shape(parser.parse(ours).root));
  }
});

test.each(["native", "wasm"])("folded trees unfold into those that a plain parse gives (%s)", async (backend) => {
  const shape = (node) => [node.kind, node.field, node.start, node.end, node.children.map(shape)];
  const parsers = new Map();
  let folded = 0;
  // Only long nodes are folded.
  const widened = (text) => text.replace(/(?<=\S) (?=\S)/g, " ".repeat(30));
  for (const { path, ...texts } of readCases()) {
    const [base, ours] = [texts.base, texts.ours].map(widened);
    const language = languageFor({ path }, texts.ours);
    if (!language.reader.wasm) continue;
    if (!parsers.has(language))
      parsers.set(language, await createParser(language, backend === "wasm" ? backend : undefined));
    const parser = parsers.get(language);
    const trees = parser.parseVersions(
      { base: new Source(base), ours: new Source(ours), theirs: new Source(base) },
      new Budget(),
    );
    const [plainBase, plainOurs] = [parser.parse(base), parser.parse(ours)];
    expect(shape(trees.ours.root)).toEqual(shape(plainOurs.root));
    expect(shape(trees.base.root)).toEqual(shape(plainBase.root));
    expect(trees.theirs.root.hash).toBe(trees.base.root.hash);
    trees.base.root.walk((node) => void (folded += Number(node.isFolded)));
  }
  expect(folded).toBeGreaterThan(50);
});

describe("the marker reader", () => {
  const lines = (line) => fc.array(line, { maxLength: 4 }).map((all) => all.map((one) => `${one}\n`).join(""));
  const nearMarkers = fc.constantFrom(
    "a",
    "",
    "<<<<<< six",
    "<<<<<<<x",
    "======= x",
    "========",
    " >>>>>>> x",
    "<<<<<<<<< inner",
  );

  test("reads back what the writer wrote, among lines that look like markers", () => {
    const conflict = fc.record({ base: lines(nearMarkers), ours: lines(nearMarkers), theirs: lines(nearMarkers) });
    fc.assert(
      fc.property(fc.array(fc.oneof(lines(nearMarkers), conflict)), (segments) => {
        const text = writeMarkers(
          segments,
          { size: 7, style: "diff3", labels: { base: "b", ours: "o", theirs: "t" } },
          "\n",
        );
        const found = findConflicts(text, 7).map(({ base, ours, theirs }) => ({ base, ours, theirs }));
        expect(found).toEqual(segments.filter((segment) => typeof segment !== "string").map((one) => ({ ...one })));
      }),
      { seed: 3, numRuns: 300 },
    );
  });

  test("gives only complete conflicts, in order, whatever the text", () => {
    const anyLine = fc.oneof(
      nearMarkers,
      fc.constantFrom("<<<<<<< a", "=======", "|||||||", ">>>>>>> b\r"),
      fc.string(),
    );
    fc.assert(
      fc.property(fc.array(anyLine, { size: "medium" }), (all) => {
        let last = -1;
        for (const { line, endLine } of findConflicts(all.join("\n"))) {
          expect([line > last, all[line].slice(0, 7), all[endLine].slice(0, 7)]).toEqual([true, "<<<<<<<", ">>>>>>>"]);
          last = endLine;
        }
      }),
      { seed: 4, numRuns: 500 },
    );
  });
});

import fc from "fast-check";
import { compareFile } from "../../src/api/compare-file";
import { alignTrees } from "../../src/diff/align-trees";
import { AGES, both } from "../../src/diff/alignment";
import { Comparison } from "../../src/diff/comparison";
import { pairTrees } from "../../src/diff/pair-trees";
import { diff } from "../../src/index";
import { columnsOf } from "../../src/report/diff/ink";
import { entryText } from "../../src/report/diff/terminal";
import { parse } from "../support/parse";

const RUNS = { seed: 5, numRuns: Number(process.env.RUNS ?? 100) };
const SIMPLE = ["a()", "b(x, y)", "b(y, x)", "x = a() + 1", "return b(x, y)", "y = [x, 'one two', 3]", "y = 'one'"];
const HEADS = ["if x:", "for x in y:", "while a():", "def f(x):", "def g():", "with b(x, y) as x:"];

/** A program is a list of lines, each with its depth, so that equal programs are equal trees and no others are. */
const line = fc.record({ text: fc.constantFrom(...SIMPLE, ...HEADS), dedent: fc.nat(2) });
const edit = fc.record({ kind: fc.nat(4), at: fc.nat(), to: fc.nat(), line });

function edited(lines, edits) {
  const result = [...lines];
  for (const { kind, at, to, line } of edits) {
    const index = at % (result.length || 1);
    if (kind === 0 || result.length === 0) result.splice(index, 0, line);
    else if (kind === 1) result.splice(index, 1);
    else if (kind === 2) result[index] = { ...result[index], text: line.text };
    else if (kind === 3) result[index] = { ...result[index], dedent: line.dedent };
    else result.splice(to % result.length, 0, ...result.splice(index, 1 + line.dedent));
  }
  return result;
}

function python(lines, { indent = "    ", end = "\n", comma = ", " } = {}) {
  let [depth, isOpen, text] = [0, false, ""];
  for (const line of [...lines, { text: "done()", dedent: 9 }]) {
    depth = isOpen ? depth + 1 : Math.max(depth - line.dedent, 0);
    text += indent.repeat(depth) + line.text.replaceAll(", ", comma) + end;
    isOpen = line.text.endsWith(":");
  }
  return text;
}

const programs = fc
  .tuple(fc.array(line, { maxLength: 14, size: "max" }), fc.array(edit, { maxLength: 4 }))
  .map(([lines, edits]) => ({ old: lines, new: edited(lines, edits) }));

async function treesOf(lines) {
  return { old: await parse("a.py", python(lines.old)), new: await parse("a.py", python(lines.new)) };
}

function nodesOf(tree) {
  const nodes = [];
  tree.root.walk((node) => void nodes.push(node));
  return nodes;
}

/** Any one-to-one pairing that keeps kinds, however senseless. */
function arbitraryPairs(trees, dice) {
  const pairs = new Map([
    [trees.old.root, trees.new.root],
    [trees.new.root, trees.old.root],
  ]);
  nodesOf(trees.old).forEach((node, index) => {
    const free = nodesOf(trees.new).filter((n) => n.kind === node.kind && n.isToken === node.isToken && !pairs.has(n));
    const partner = free[dice[index % dice.length] % (free.length + 1)];
    if (partner && !pairs.has(node)) pairs.set(node, partner).set(partner, node);
  });
  return pairs;
}

function plain(node, copies = new Map(), skip = new Set()) {
  const children = node.children.filter((child) => !skip.has(child)).map((child) => plain(child, copies, skip));
  return copies.set(node, { kind: node.kind, text: node.isToken ? node.content : "", children }).get(node);
}

/** Performs the edits on a copy of the old tree. Of the new tree it reads only the nodes that the edits name. */
function applied(oldRoot, edits, pairs) {
  const of = (...types) => edits.filter((edit) => types.includes(edit.type));
  const copies = new Map();
  const root = plain(oldRoot, copies);
  for (const { old } of of("delete", "move")) {
    const siblings = copies.get(old.parent).children;
    siblings.splice(siblings.indexOf(copies.get(old)), 1);
  }
  for (const edit of of("update")) copies.get(edit.old).text = edit.new.content;
  const arriving = new Set(of("move").map((edit) => edit.new));
  for (const edit of of("insert")) plain(edit.new, copies, arriving);
  for (const edit of of("insert", "move").sort((a, b) => a.new.index - b.new.index)) {
    const parent = copies.get(edit.new.parent) ?? copies.get(pairs.get(edit.new.parent));
    parent.children.splice(edit.new.index, 0, copies.get(edit.old ?? edit.new));
  }
  return root;
}

function expectFaithful(trees, pairs) {
  const alignment = alignTrees(trees, pairs);
  const edits = alignment.changes.flatMap((change) => change.edits);
  expect(applied(trees.old.root, edits, pairs)).toEqual(plain(trees.new.root));

  const sources = both((age) => trees[age].source);
  const comparison = new Comparison(sources, trees, alignment);
  const shown = both((age) => comparison.rows.flatMap((row) => (row[age] ? [comparison.segments(age, row[age])] : [])));
  const textOf = (segments) => segments.map(({ text }) => text).join("");
  for (const age of AGES) expect(shown[age].map((segments) => `${textOf(segments)}\n`)).toEqual(sources[age].lines);
  const unmarked = (age) => textOf(shown[age].flat().filter(({ mark }) => !mark)).replace(/\s/g, "");
  expect(unmarked("old")).toBe(unmarked("new"));
}

test("the reported edits turn the old tree into the new one, and what is not highlighted is the same in both", () =>
  fc.assert(
    fc.asyncProperty(programs, async (lines) => {
      const trees = await treesOf(lines);
      expectFaithful(trees, pairTrees(trees));
    }),
    RUNS,
  ));

test("that holds for any one-to-one matching", () =>
  fc.assert(
    fc.asyncProperty(programs, fc.array(fc.nat(), { minLength: 1 }), async (lines, dice) => {
      const trees = await treesOf(lines);
      expectFaithful(trees, arbitraryPairs(trees, dice));
    }),
    RUNS,
  ));

test("no change is said of equal trees only, and every other change shows in the gutter", () => {
  const style = fc.record({
    indent: fc.constantFrom("  ", "    ", "\t"),
    end: fc.constantFrom("\n", "\r\n", " \n\n"),
    comma: fc.constantFrom(", ", ",", " ,  "),
  });
  return fc.assert(
    fc.asyncProperty(programs, style, async (lines, style) => {
      const file = await compareFile({ path: "a.py", old: python(lines.old), new: python(lines.new, style) });
      const areEqual = python(lines.old) === python(lines.new);
      expect(file.fallback).toBeUndefined();
      expect(areEqual ? ["unchanged", "formatting"] : ["changed"]).toContain(file.status);
      expect(/^[ \d]{6}[-+<>┌]/m.test(entryText(file, { layout: "inline", context: 0 }))).toBe(!areEqual);
    }),
    RUNS,
  );
});

test("a change of nesting alone is always said in words", () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(line, fc.nat(2)), { maxLength: 10, size: "max" }), async (lines) => {
      const old = python(lines.map(([line]) => line));
      const next = python(lines.map(([line, dedent]) => ({ ...line, dedent })));
      const { changes } = await diff({ path: "a.py", old, new: next });
      expect(changes.some(({ message }) => / moved (out of|into|from) `/.test(message))).toBe(old !== next);
    }),
    RUNS,
  ));

const text = fc
  .array(fc.constantFrom("a", "bc", " ", "\t", "\n", "\n", "\r\n", "日本", "😀", "e\u0301", "\x1b", "."), {
    size: "medium",
  })
  .map((pieces) => pieces.join(""));

test("the changes of a text comparison turn the old text into the new one", () =>
  fc.assert(
    fc.asyncProperty(text, text, async (old, next) => {
      const { changes } = await diff({ path: "notes", old, new: next });
      const inRange = (range, line) => range && line >= range.line && line <= range.endLine;
      const lines = old
        .split(/(?<=\n)/)
        .filter((_, index) => !changes.some((change) => inRange(change.old, index + 1)));
      for (const { new: range } of changes) if (range) lines.splice(range.line - 1, 0, ...range.text.split(/(?<=\n)/));
      expect(lines.join("")).toBe(next);
    }),
    RUNS,
  ));

test("side by side, the divider is always in one column and no control character is let through", () =>
  fc.assert(
    fc.asyncProperty(text, text, fc.integer({ min: 41, max: 90 }), async (old, next, width) => {
      const file = await compareFile({ path: "notes", old, new: next });
      const lines = entryText(file, { layout: "side-by-side", context: 1, width }).split("\n").slice(1);
      expect(lines.join("")).not.toMatch(/\p{Cc}/u);
      for (const line of lines.filter((each) => each.includes("│"))) {
        expect(columnsOf(line.split("│")[0])).toBe(Math.floor((width - 3) / 2) + 1);
        expect(columnsOf(line)).toBeLessThanOrEqual(width);
      }
    }),
    RUNS,
  ));

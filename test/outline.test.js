import { languageFor } from "../src/config/file-language";
import { faultsOf } from "../src/verify/faults";
import { parse } from "./support/parse";

/** The nesting of a text in one line: `<…>` is a statement or clause, and `kind{…}` a block. */
function nesting(node) {
  if (node.isToken) return node.isComment ? "" : node.kind === "prose" ? "prose" : node.text;
  const inner = node.children.map(nesting).filter(Boolean).join(" ");
  if (node.kind.endsWith("block")) return `${node.kind.replace(/_?block/, "")}{${inner}}`;
  return node.kind === "statement" || node.kind === "clause" ? `<${inner}>` : inner;
}

async function faults(path, text) {
  const tree = await parse(path, text);
  return faultsOf(tree).map(({ rule, start }) => `${tree.source.lineAt(start) + 1} ${rule.id}`);
}

test.each([
  ["a.dx", "f = \\x.\n  a\n  b\nc", "<f = \\ x . {<a> <b>}> <c>"],
  ["a.dx", "if a\n  then b\n  else\n    c", "<if a <then b> <else {<c>}>>"],
  ["a.dx", "def f(x)\n    -> T\n    given (n) =\n  x", "<def f ( x ) -> T given ( n ) = {<x>}>"],
  ["a.dx", "def f {n} [Ix n] (a:T) ?-> b --o c = -- (\n  x", "<def f { n } [ Ix n ] ( a : T ) ?-> b --o c = {<x>}>"],
  ["a.dx", "'It's (prose\n  and more\n\nx = 'a'\n> (output", "<prose prose> <x = 'a'>"],
  ["a.dx", "x = 1.\ny = get (#a) r  #why (", "<x = 1.> <y = get ( # a ) r>"],
  ["a.dx", "g(for i.\n  a\n  b,\n c)", "<g ( for i . {<a> <b>} , c )>"],
  ["a.dx", ":typed\n  a = 1\n  a\n:export f\n  g", "<:typed {<a = 1> <a>}> <:export f {<g>}>"],
  ["a.enso", "a =\n    b\nc = d\n    . e\nf = g\n    h", "<a = {<b>}> <c = d operator{<. e>}> <f = g argument{<h>}>"],
  ["a.enso", "## Doc (\n   more\nt = '''\n    a (\nu = 1", "<t = '''\n    a (> <u = 1>"],
  ["a.enso", "a =\n     b\n    c", "<a = {<b> <c>}>"],
  ["a.v", "fn f() {\n\ta := b +\n\t\tc\n\td\n\t\t.e()\n}", "<fn f ( ) { <a := b + c> <d . e ( )> }>"],
  ["a.v", "s := 'a ${f('}')} b'\nt := r'\\'", "<s := 'a ${f('}')} b'> <t := r'\\'>"],
  ["a.v", "struct A {\n\ta int\n\t[json: b]\n\tc int\n}", "<struct A { <a int [ json : b ]> <c int> }>"],
  ["a.v", "$if a {\n}\n$else {\n}", "<$if a { } <$else { }>>"],
  ["a.v", "$match T {\n\tint {}\n\t$else {}\n}", "<$match T { <int { }> <$else { }> }>"],
  ["a.v", "#flag -l(\nf(a#[..2])", "<#flag -l(> <f ( a # [ .. 2 ] )>"],
  ["a.nim", "proc f() = # Why?\n  ## Nothing yet\nf()", "<proc f ( ) => <f ( )>"],
  ["a.nim", 'f(r"a""\\")', '<f ( r "a""\\" )>'],
  ["a.fs", 'f(@"a""""""(")', '<f ( @"a""""""(" )>'],
  ["a.fs", "a\n|| let b =\n     c in\n   b", "<a || let b = {<c in>} b>"],
  ["a.nim", "case a:\nof 1: b\nelse:\n  c", "<case a : <of 1 : b> <else : {<c>}>>"],
  ["a.nim", "proc f():\n    int =\n  ## Nothing yet\n  1", "<proc f ( ) : int = {<1>}>"],
  ["a.nim", "proc f() =\n  ## Nothing yet\nf()", "<proc f ( ) => <f ( )>"],
  ["a.purs", "f = do a\n       b\n  where\n  c = 1", "<f = do {<a> <b>} <where {<c = 1>}>>"],
  ["a.purs", "module A\n  ( f )\nwhere\nf = let a = 1 in a", "<module A ( f ) <where>> <f = let {<a = 1>} in a>"],
  ["a.idr", "f = let a =\n      b\n  in M.do\n    c", "<f = let {<a = b>} <in M . do {<c>}>>"],
  ["a.idr", 'f = g $ \\case\n  A => "\\{h ")"}"', '<f = g $ \\case {<A => "\\{h ")"}">}>'],
  ["a.agda", "private variable\n  a : A\n  b : B", "<private {<variable {<a : A> <b : B>}>}>"],
  ["a.fs", "match a with\n| B ->\n    c\n    |> d\n| E -> f", "<match a with <| B -> {<c |> d>}> <| E -> f>>"],
  ["a.fs", "type A =\n  { B: C }\n    member x.D = 1", "<type A = {<{ {<B : C>} }> <member x . D = 1>}>"],
  ["a.fs", "let f a =\n  if a then 1 else\n  (*) 2", "<let f a = {<if a then 1 else> <( * ) 2>}>"],
  ["a.cabal", "synopsis: a :)\nlibrary\n  b: c\n    d", "<synopsis: a :)> <library {<b : c d>}>"],
])("%s reads %j", async (path, text, expected) => {
  expect(nesting((await parse(path, text)).root)).toBe(expected);
  expect(await faults(path, text)).toEqual([]);
});

test.each([
  ["a.dx", "instance Eq(A)\nx = 1", "1 empty-block"],
  ["a.dx", "if a\n  then\n  else b", "2 empty-block"],
  ["a.dx", "x = 1\n  y = 2", "2 unexpected-indent"],
  ["a.dx", "@inline\n", "1 orphan-clause"],
  ["a.nim", " a", "1 unexpected-indent"],
  ["a.nim", "if a:\n    b\n  c", "3 bad-dedent"],
  ["a.nim", "if a:\n        b\n\tc", "3 mixed-indentation"],
  ["a.nim", "if a:\n  b\nc\nelse:\n  d", "4 orphan-clause"],
  ["a.nim", "if a:\nelse:\n  d", "1 empty-block"],
  ["a.nim", "f([a)\ng(b)", "1 unbalanced-bracket"],
  ["a.nim", "a\nb)", "2 unbalanced-bracket"],
  ["a.nim", 'a = "b\nc', "1 unbalanced-bracket"],
  ["a.nim", "a\n#[ #[ ]#", "2 unbalanced-bracket"],
  ["a.v", "fn (a A) f() {}\nfn (b B) f() {}\nfn (mut c A) f() {}", "3 duplicate"],
  ["a.purs", "f = do\n    a\n  b", "3 bad-dedent"],
  ["a.fs", "match a with\n| B ->\n| C -> d", "2 empty-block"],
  ["a.cabal", "library\n  a: b\n  else\n    c: d", "3 orphan-clause"],
])("%s finds the fault in %j", async (path, text, expected) => {
  expect(await faults(path, text)).toEqual([expected]);
});

test("an Idris `in` at the end of a line may close an outer `let`", async () => {
  expect(await faults("a.idr", "f = let a = case b of\n      C => let d = 1 in d in\n    a")).toEqual([]);
});

test("only a merge is blamed for a bracket that both arms of an F# `#if` close", async () => {
  const tree = await parse("a.fs", "f (g\n#if A\n    b)\n#else\n    c)\n#endif\n");
  expect(faultsOf(tree)).toMatchObject([{ rule: { id: "unbalanced-bracket" }, onlyFromMerge: true }]);
});

test.each([
  ["a.v", "module main\n\nprintln('a')\n", "v"],
  ["a.v", "fn main() {\n\ta := '\nendmodule\n'\n}\n", "v"],
  ["a.v", "module adder(input a);\n  assign b = a;\nendmodule\n", undefined],
  ["a.v", "Require Import Arith.\nLemma a : True.\nProof. auto. Qed.\n", undefined],
  ["a.v", "module net\n\n#flag -lssl\n", "v"],
  ["a.v", "module adder\n#(parameter N = 1)\n", undefined],
  ["a.dx", "## A heading\nx = 1\n", "dex"],
  ["a.dx", "##TITLE=Ethanol\n##JCAMP-DX=4.24\n", undefined],
  ["a.dx", "# A grid\nobject 1 class gridpositions counts 2 2 2\n", undefined],
  ["a.fs", "let a = 1\n", "fsharp"],
  ["a.fs", "#version 330\nvoid main() {}\n", undefined],
  ["a.fs", ": square dup * ;\n", undefined],
])("%s with %j is %s", (path, text, id) => {
  expect(languageFor({ path }, text)?.id).toBe(id);
});

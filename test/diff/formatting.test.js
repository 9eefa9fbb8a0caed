import { diff, merge } from "../../src/index";
import { Budget } from "../../src/limits";
import { Comparison } from "../../src/match/comparison";
import { parse } from "../support/parse";

// In each text, «a¦b» is `a` in the old version and `b` in the new.
const MEANINGFUL = {
  "a.agda": ["f «.¦. »x = x\n", "f {«¦ »{x}} = x\n"],
  "a.c": [
    "#define F«¦ »(x) x\n",
    "int a;«\n¦ »#define B 1\n",
    "#if A« ¦\n»&& B\n#endif\n",
    "#include <a>«\n¦ »int b;\n",
  ],
  "a.cabal": ["library\n  cpp-options: -DA«=¦ = »b\n", "description:\n  a\n«¦\n»  b\n"],
  "a.cpp": ['auto a = "b"«¦ »s;\n', 'auto a = L«¦ »"b";\n'],
  "a.cs": ['class A { string b = @"c«¦\r»\nd"; }\n', "#if A«\n¦ »class B {}\n#endif\n"],
  "a.css": [
    "a { b: calc(1px« + ¦+»2px) }\n",
    "a { b: calc(c« ¦»* 2 -« ¦»(1px)) }\n",
    "a { b: rgb«¦ »(1) }\n",
    "@media a and« ¦»(b: 1) { c { d: e } }\n",
    "a«¦ »:hover { b: c }\n",
    '«¦\n»@charset "utf-8";\n',
  ],
  "a.dx": ["x = f«¦ »(a, b)\n", "x = a«¦ »[i]\n"],
  "a.elm": ["a = f -«¦ »1\n", "a = f b«¦ ».c\n"],
  "a.enso": ["f = a«+b * ¦ + b*»c\n", "f = g a«.¦ . »b\n", "f = g a«=¦ = »1\n"],
  "a.fs": ["let a = f«¦ »(b).C\n", "let a = f«¦ »[0]\n", "let a = f -«¦ »1\n", "let a = f«<¦ < »b> c\n"],
  "a.go": [
    'package a\n\n// int b;\n«¦\n»import "C"\n',
    'package a\n\n// int b;\n«¦\n»// int c;\nimport "C"\n',
    "// +build b\n«\n¦»package a\n",
    "package a\n\n«¦ »//go:generate b\n",
    "package a\n\nfunc b()« ¦\n»{\n}\n",
    "package a\n\nvar b = c« ¦\n»+ d\n",
    "package a\n\nvar b = c(d«¦\n»)\n",
    "package a\n\nfunc b() {\n\tif c {\n\t}« ¦\n»else {\n\t}\n}\n",
  ],
  "a.hs": ["a = f -«¦ »1\n", "a = b«.¦ . »c\n", "f !«¦ »a = a\n", "a = f $«¦ »b\n", "a = f @«¦ »B\n", "a = f #«¦ »b\n"],
  "a.html": [
    "<p>a« ¦»<b>c</b></p>\n",
    "<p><a>b</a>«\n¦»<a>c</a></p>\n",
    "<p>a<b>« ¦»c</b></p>\n",
    "<p>a« ¦»&amp;</p>\n",
    "<p>a« ¦»<!-- b -->c</p>\n",
  ],
  "a.idr": ["a = f !«¦ »b\n", "a = b«.¦ . »c\n"],
  "a.js": [
    "function f() { return« ¦\n»a; }\n",
    "function f() { throw« ¦\n»a; }\n",
    "function* f() { yield« ¦\n»a; }\n",
    "async« ¦\n»function f() {}\n",
    "a« ¦\n»++\nb\n",
    "f = (a)« ¦\n»=> b;\n",
    "a: for (;;) { break« ¦\n»a; }\n",
    "a();« ¦\n»// eslint-disable-line\nb();\n",
    "// eslint-disable-next-line\n«¦\n»b();\n",
    "«¦\n»#!/bin/node\n",
  ],
  "a.kt": [
    "val a = b« ¦\n»- c\n",
    "fun f() {\n  a«¦\n»(b)\n}\n",
    "fun f() {\n  a«¦\n»[b]\n}\n",
    "fun f() {\n  a« ¦\n»to (b)\n}\n",
    "fun f() {\n  return« ¦\n»a\n}\n",
    "fun f() {\n  return«¦ »@a b\n}\n",
    "fun f() {\n  a«¦\n»::b\n}\n",
  ],
  Makefile: [
    "a: $(call b,«¦ »c)\n",
    "a: b«¦ »$(C)\n",
    "define A\nb«¦ »\nendef\n",
    "define A\n«¦ »b\nendef\n",
    "a:\n\tb«¦\r»\n",
  ],
  "a.md": ["- a\n«¦\n»- b\n", "    «¦  »a\n", "a«¦  »\nb\n", "- a\n«¦\n»  - b\n"],
  "a.nim": ["echo«¦ »(1, 2)\n", "echo a«¦ »[0]\n", "echo a -«¦ »1\n", 'echo b«¦ »"c"\n'],
  "a.php": [
    "«¦\n»<?php a();\n",
    "<?php a(); ?>\n«¦\n»",
    "<b>« ¦»<?php a();\n",
    "<?php a(); ?>« ¦»b\n",
    "<?php a(); ?>b«¦ »",
    "<?php a(); ?>« ¦»<?php b();\n",
    "<?php $a = 'b«¦\r»\nc';\n",
  ],
  "a.purs": ["a = b«.¦ . »c\n", "a = f @«¦ »B\n"],
  "a.py": [
    "«¦\n\n»# coding: latin-1\n",
    "a =« ¦\n»1\n",
    "a = 1 +« ¦\n»2\n",
    "#!/bin/python«¦\r»\n",
    "a = 1« ¦\n»# noqa\n",
  ],
  "a.rb": [
    "a«¦ »(1), 2\n",
    "a«¦ »(1).b\n",
    "a -«¦ »1\n",
    "a«¦ »[1]\n",
    "a«¦ »(1, 2)\n",
    "a = b« ¦\n»+ c\n",
    "__END__\n«¦ »a\n",
    "__END__\na\n«¦\n»",
    "«¦\n\n»# encoding: binary\n",
  ],
  "a.rs": ["m!(a «&&¦& &» b);\n", "m!(a«::¦: :»b);\n", "m!(a <«¦ »- b);\n"],
  "a.scala": [
    "val a = b« ¦\n  »- c\n",
    "val a = b«¦\n  »(c)\n",
    "val a = b +\n«¦\n»  c\n",
    "val a = b\n«¦\n»{ c }\n",
    'val a = s«¦ »"b"\n',
    "def f = {\n  return« ¦\n  »a\n}\n",
  ],
  "a.sh": [
    "a=«¦ »b\n",
    "a=«¦ »(b)\n",
    "a 2«¦ »>b\n",
    "[« ¦»-f a ]\n",
    "[[ a« == ¦==»b ]]\n",
    "a«¦\r»\n",
    "a« ¦»\\\nb\n",
    "a\\\n« ¦»b\n",
    "a« ¦\n»>b\n",
    "!« ¦»a\n",
    "a \\«¦ »\nb\n",
  ],
  "a.sql": [
    "SELECT E«¦ »'a';\n",
    "SELECT 'a'« ¦\n»'b';\n",
    "SELECT $$a«¦ » b$$;\n",
    "SELECT 'a\\' «¦ »b', '\\'';\n",
    "SELECT :«¦ »a;\n",
  ],
  "a.swift": ["let a = b -«¦ »c\n", "a«¦\n»(b)\n", "let a = b«¦ »?.c\n", 'let a = """\n  b\n«¦  »"""\n'],
  "a.ex": ["a«¦ »(1)\n", "a«¦ »[1]\n", "a -«¦ »1\n", "a« ¦\n»- 1\n"],
  "a.ml": ["let a = 1\n«¦\n»(** b *)\n\nlet c = 1\n"],
  "a.nix": ["a«/¦ / »b\n", "a«:¦: »b\n"],
  "a.zig": ["const a =\n    \\\\b«¦ »\n;\n"],
  ".gitignore": ["«¦ »a\n"],
  ".env": ["A=b«¦\r»\n", "A=b«¦ »\n"],
  Dockerfile: ["«¦\n»# syntax=a\nFROM a\n", "FROM a\nRUN a\\\n«¦ »b\n"],
  "a.ini": ["[a]\nb=1\n«¦\n» c\n"],
  "a.tf": ["a = 1«\n¦ »b = 2\n", "a = b« ¦\n»+ c\n"],
  "a.toml": ["a = 1«\n¦ »b = 2\n"],
  "a.ts": [
    "type« ¦\n»A = B;\n",
    "declare« ¦\n»let a;\n",
    "abstract« ¦\n»class A {}\n",
    "a« ¦\n»as (B);\n",
    "a«¦\n»!(b);\n",
  ],
  "a.v": ["fn f() {\n\ta := [b -«¦ »1]\n}\n", "fn f() {\n\ta := [b«¦ »[0]]\n}\n"],
  "a.xml": [
    "<a>«¦ »</a>\n",
    "<a><b/>«¦ »<c/></a>\n",
    "<p><b>a</b>«¦\n»<i>c</i></p>\n",
    '«¦\n»<?xml version="1.0"?><a/>\n',
  ],
};

const HARMLESS = {
  "a.c": ["int a«=¦ = »b«+¦ +\n  »c;\n", "#if A\n«¦  »#define B 1\n«¦\n»#endif\n"],
  "a.cabal": ["library\n  build-depends: a«>=¦ >= »1,« ¦\n    »b\n"],
  "a.css": ["a«{b:c}¦ {\n  b: c\n}»\n", "a { b: c(1,«¦ »2) }\n"],
  "a.enso": ["f = g [a,«¦ »b]«¦  » c\n"],
  "a.fs": ["let a = b«+¦ + »c\n"],
  "a.go": ["package a\n«¦\n»func b() {« ¦\n\t»c(d,«¦\n»e)« ¦\n»}\n"],
  "a.hs": ["a = b«-¦ - »c«¦\n » d\n"],
  "a.html": ["<div>«¦\n  »<p>«¦ »a« ¦\n»<b>c</b>«¦ »</p>«¦\n»</div>\n", "<a« ¦\n  »b='c'«¦\n»>d</a>\n"],
  "a.js": ["a«¦\n  ».b(«¦\n»c)« ¦\n»+ d;«¦  » // e\n", "function f() { return;« ¦\n»}\n"],
  "a.kt": ["val a = b«¦\n  ».c« ¦\n  »?: d -« ¦\n  »e\n", "val a = (b« ¦\n»- c)\n"],
  Makefile: ["A«=¦ = »b\n«¦\n»c«:¦ : »d«¦ » e\n"],
  "a.md": ["a\n\n«¦\n»- b\n\n«¦\n»- c\n"],
  "a.nim": ["let a«=¦ = »f(b,«¦ »c«+¦ + »d)\n"],
  "a.php": ["<?php« ¦\n»a(«¦ »);\n«¦\n»"],
  "a.py": ["a = (1 +« ¦\n  »2)\n", "if a:« ¦\n  »b\n", "a = 1 + \\\n«¦  »2\n"],
  "a.rb": ["a = b«+¦ + »c(1,«¦\n»2)\n"],
  "a.rs": ["m!(a«=¦ = »-b,«¦ »&c);\n"],
  "a.scala": ["val a = b«¦\n  ».c(«¦\n»d« ¦\n»- e)\n"],
  "a.sh": ["a«|¦ | »b«¦ »>«¦ »c«;¦ ; »d «¦  »e\n", "a=$((b«+¦ + »1))\n", "a &&« ¦\n  »b\n"],
  "a.sql": ["SELECT a,«¦ »f(b)« ¦\n»FROM c« ¦\n  »WHERE d«=¦ = »'e';\n"],
  "a.swift": ["let a = f(b,« ¦\n  »c«+¦ + »d)\n"],
  "a.clj": ["(f a« ¦\n  »[b«¦ »])\n"],
  "a.tf": ["a«=¦ = »[«¦\n»1, b« ¦\n»+ c]\n"],
  "a.xml": ["<x>«¦\n  »<y/>«¦\n»</x>\n"],
};

const versions = (text) => ({
  old: text.replace(/«([^¦]*)¦[^»]*»/g, "$1"),
  new: text.replace(/«[^¦]*¦([^»]*)»/g, "$1"),
});
const rows = (table) => Object.entries(table).flatMap(([path, texts]) => texts.map((text) => [path, text]));

test.each(rows(MEANINGFUL))("white space with a meaning, %s: %j", async (path, text) => {
  expect((await diff({ path, ...versions(text) })).status).toBe("changed");
});

test.each(rows(HARMLESS))("white space without one, %s: %j", async (path, text) => {
  expect((await diff({ path, ...versions(text) })).status).toBe("formatting");
});

test("the merge judges as the diff does", async () => {
  const isReformat = async ([path, text]) => {
    const [base, ours] = await Promise.all(Object.values(versions(text)).map((each) => parse(path, each)));
    return new Comparison({ base, ours, theirs: base }, new Budget()).isReformat("ours", [base.root], [ours.root]);
  };
  for (const row of rows(HARMLESS)) expect([row, await isReformat(row)]).toEqual([row, true]);
  for (const path of ["a.enso", "a.html", "a.nim", "a.php"]) {
    for (const text of MEANINGFUL[path]) expect([text, await isReformat([path, text])]).toEqual([text, false]);
  }
});

test.each([
  ["a.nim", "echo«¦ »(1, 2)\n", "echo(1, 2)", "log 3"],
  ["a.kt", "val a = f(1)« ¦\n»- c\n", "f(1) - c", "g()"],
  ["a.enso", "f = a«+b * ¦ + b*»c\n", "a+b * c", "d"],
])("a merge does not give such white space up for the other side's edit, %s", async (path, text, before, after) => {
  const { old: base, new: ours } = versions(text);
  expect((await merge({ path, base, ours, theirs: base.replace(before, after) })).status).toBe("conflict");
});

import { languageFor } from "../src/config/file-language";
import { faultsOf } from "../src/verify/faults";
import { parse } from "./support/parse";

/** Each fault as `rule@line`, in brackets where only a merge is held to it. */
async function faults(path, text) {
  const tree = await parse(path, text);
  return faultsOf(tree)
    .filter(({ rule }) => rule.id !== "syntax-error")
    .map(({ rule, start, onlyFromMerge }) => {
      const label = `${rule.id}@${tree.source.lineAt(start) + 1}`;
      return onlyFromMerge ? `(${label})` : label;
    });
}

test.each([
  ["Makefile", "\tcc a.c\n", "orphan-clause@1"],
  ["Makefile", "a: B = 1\n\tcc a.c\n", "orphan-clause@2"],
  ["Makefile", "a:\n    cc $(B)\n", "mixed-indentation@2"],
  ["Makefile", "A = a.c\n  b.c\n", "misplaced-statement@2"],
  ["Makefile", "ifdef A\nB = 1\n", "unbalanced-bracket@1"],
  ["Makefile", "B = 1\nendif\n", "unbalanced-bracket@2"],
  ["Makefile", "a: ; one\nb a:\n\ttwo\n", "duplicate@2"],
  ["Makefile", "$(A):\n\tone\n$(A):\n\ttwo\n", "(duplicate@3)"],
  ["A.scala", "object A:\n  def f =\n  def g = 1\n", "empty-block@2"],
  ["A.scala", "class A:\nclass B\n", "empty-block@1"],
  ["A.scala", "def f =\n  if a then\n  b()\n", "(empty-block@2)"],
  ["A.scala", "def f =\n  a()\n    b()\n", "(unexpected-indent@3)"],
  ["A.scala", "def f =\n  if a then\n      b()\n    c()\n", "(bad-dedent@4)"],
  ["A.scala", "def f =\n  a()\nend g\n", "orphan-clause@3"],
  ["A.elm", "a =\n\nb = 1\n", "empty-block@1"],
  ["A.elm", "a : Int\nb = 1\n", "missing-binding@1"],
  ["A.elm", "a =\n    let\n        b = 1\n      c = 2\n    in\n    b\n", "bad-dedent@4"],
  ["A.elm", "a =\n    case b of\n        1 -> 2\n          3 -> 4\n", "unexpected-indent@4"],
  ["A.elm", "a = 1\n  b = 2\n", "unexpected-indent@2"],
  ["a.go", "func f() {\n\tfor {\n\t\tgo func() { break }()\n\t}\n}\n", "misplaced-statement@3"],
  ["a.go", "func f() int {\n\treturn\n}\n", "result-count@2"],
  ["a.go", "func f() {\n\treturn g()\n}\n", "result-count@2"],
  ["A.lhs", "> a = 1\nb = 2\n", "misplaced-statement@2"],
  ["A.lhs", "\\begin{code}\na = 1\n", "unbalanced-bracket@1"],
  ["A.lhs", "a = 1\n\\end{code}\n", "unbalanced-bracket@2"],
])("%s %j has %s", async (path, text, fault) => {
  expect(await faults(path, text)).toEqual([fault]);
});

test.each([
  ["Makefile", "ifdef A\n\tB = 1\n\t$(error no)\nendif\n"],
  ["Makefile", "ifdef A\na: b\nelse\na: c\nendif\n\tcc $^\n"],
  ["Makefile", "define A\n\tcc a.c\n  free text\nendef\n$(eval $(call A,b:c))\n"],
  ["Makefile", "a:\n\tone \\\n  two\n\n# note\n\tthree\n"],
  ["Makefile", "%.o: %.c\n\tone\n%.o: %.s\n\ttwo\n"],
  ["Makefile", "export A\nB ::= $(C:.c=.o) # note: \\\n  more\n-include $(B)\n"],
  ["A.scala", "def f =\n  for (a <- b)\n    g(a)\n  a\n    .b\n  c +\n    d\n"],
  ["A.scala", "class A:\nend A\ndef f(\n  a: Int\n): Int =\n  if a then\n    b\n  else\n    c\n  end if\nend f\n"],
  ["A.scala", "def f =\n  try a\n  finally b\n  end try\n  c match\n    case _ => d\n  end match\nend f\n"],
  ["A.elm", "a =\n    let b = 1\n        c = 2\n    in\n    case b of\n    1 -> c\n    _ -> b\n"],
  [
    "a.go",
    "func f() (a, b int) {\n\tswitch {\n\tcase c:\n\t\tbreak\n\tcase d:\n\t\treturn\n\t}\n\treturn g[T](a)\n}\n",
  ],
  ["a.go", "func f() (int, error) {\n\tg(func() { return })\n\treturn 1, /* none */ nil\n}\n"],
  ["A.hsc", 'a = "#const (" ++ b -- #{\nb = (#const B) + #{size struct c}\n#enum D, D, E\n'],
  [
    "a.c",
    "#define A 1\n#undef A\n#define A 2\nextern int b;\nint b = 1;\nEXPORT int CALL f(void);\nEXPORT int CALL g(void);\n",
  ],
])("%s %j is sound", async (path, text) => {
  expect(await faults(path, text)).toEqual([]);
});

test("the mask lets Make's grammar read what it otherwise cannot", async () => {
  const text = "define a/$(B)/c\n\tx\nendef\n%:: %,v\nD = ( \\\n\t$(e) 2>/dev/null )\nifeq ($(F),)\nendif # F\n";
  expect((await parse("Makefile", text)).errors).toEqual([]);
});

test.each([
  ["a.h", "struct a { int class; };\n", "c"],
  ["a.h", "#include <vector>\n", "cpp"],
  ["a.H", "namespace a {\n}\n", "cpp"],
  ["GNUmakefile", "a:\n", "make"],
  ["Makefile", ".if defined(A)\n.endif\n", undefined],
  ["Makefile", ".RECIPEPREFIX = >\n", undefined],
  ["Makefile", "if DEBUG\nA = 1\nendif\n", undefined],
  ["Makefile", "define menu\nif DEBUG\nendif\nendef\n", "make"],
  ["rules", "#!/usr/bin/make -f\n", "make"],
  ["deploy", "#!/usr/bin/env bash\n", "bash"],
  ["Gemfile", "", "ruby"],
  ["Cargo.lock", "", "toml"],
])("%s with %j is read as %s", (path, text, id) => {
  expect(languageFor({ path }, text)?.id).toBe(id);
});

import { testFaults } from "./support/faults";

describe.each(["a.js", "a.ts"])("%s", (path) =>
  testFaults(path, [
    ["a try alone", "try { a(); }\nb();\n", "missing-handler:1"],
    ["an else after a statement", "if (a) { b(); }\nc();\nelse { d(); }\n", "orphan-clause:3"],
    ["a catch alone", "a();\ncatch (e) { b(); }\n", "orphan-clause:2"],
    ["break in a callback", "for (;;) a(() => { break; });\n", "misplaced-statement:1"],
    ["continue in a switch", "switch (a) { case 1: continue; }\n", "misplaced-statement:1"],
    ["a lost label", "for (;;) { break outer; }\n", "misplaced-statement:1"],
    ["return at the top", "return;\n", "misplaced-statement:1?"],
    ["await in a plain function", "function f() { await g(); }\n", "misplaced-statement:1"],
    ["yield in a plain function", "function f() { yield g; }\n", "misplaced-statement:1"],
    ["a nested import", 'if (a) { import b from "b"; }\n', "misplaced-statement:1"],
    ["a parse error", "const a = (1;\n", "syntax-error:1"],
    ["syntax that the grammar lacks", 'import defer * as a from "a";\n', "syntax-error:1?"],
    ["jumps in their place", "a: for (;;) { switch (b) { case 1: break; default: continue a; } }\nc: { break c; }\n"],
    [
      "await and yield in their place",
      "await a;\nclass B { async *c() { yield await d; } e = async () => await f; }\n",
    ],
    ["keywords as properties", "a.catch(b).finally(c);\nd = { else: 1, default: 2 };\ntry { e(); } finally { f(); }\n"],
  ]),
);

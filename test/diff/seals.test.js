// Items far from every edit are left unread. That must not show.
import { compareFile } from "../../src/api/compare-file";
import { toDiffResult } from "../../src/api/diff";
import { entryText } from "../../src/report/diff/terminal";
import { SEALED_KIND } from "../../src/syntax/node";

const methods = (from, to) =>
  Array.from(
    { length: to - from },
    (_, n) => `    def step_${from + n}(self):\n        return send("${from + n}")\n\n`,
  ).join("");
const ALL = `class A:\n${methods(0, 30)}`;

async function compared(old, next, context) {
  const file = await compareFile({ path: "a.py", old, new: next }, { context });
  const seals = file.comparison.trees.old.root.tokens().filter(({ kind }) => kind === SEALED_KIND).length;
  const text = entryText(file, { width: 100, color: true, layout: "inline", context: 3, stat: false });
  return { seals, shown: { text, json: toDiffResult(file) } };
}

test.each([
  ["an edit", ALL, ALL.replace('send("15")', 'post("15", now=True)'), true],
  ["a renamed class", ALL, ALL.replace("class A", "class B"), true],
  ["a move", ALL, `class A:\n${methods(1, 30)}${methods(0, 1)}`, true],
  ["a new parent", ALL, `class A:\n${methods(0, 10)}class B:\n${methods(10, 30)}`, false],
  ["code that became a string", ALL, `class A:\n    '''\n${methods(0, 30)}    '''\n`, false],
  ["an emptied block", ALL, ALL.replace('        return send("15")\n', ""), false],
])("%s is shown as when the file is read whole", async (_name, old, next, staysSealed) => {
  const [sealed, whole] = [await compared(old, next, 3), await compared(old, next, undefined)];
  expect(sealed.shown).toEqual(whole.shown);
  expect([sealed.seals > 0, whole.seals]).toEqual([staysSealed, 0]);
});

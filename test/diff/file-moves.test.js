import { compareFiles } from "../../src/api/compare-files";
import { toDiffResult } from "../../src/api/diff";
import { pagePart } from "../../src/report/diff/html";
import { entryText } from "../../src/report/diff/terminal";

async function compared(versions) {
  const pairs = Object.entries(versions).map(([path, [old, next]]) => ({ path, old, new: next }));
  const files = [];
  for await (const file of compareFiles(pairs)) files.push(file);
  return files;
}

const shown = (file) => entryText(file, { layout: "inline", context: 0, width: 70 });
const messages = (files) => files.flatMap((file) => toDiffResult(file).fileMoves?.map(({ message }) => message) ?? []);
const STEPS = Array.from({ length: 9 }, (_, n) => `    cart.apply(rule_${n})\n`).join("");
const PRICE = `def price(cart):\n${STEPS}    return cart.sum * 2\n`;
const STAYS = "def stays():\n    pass\n";

test("a definition that moves with its comment is folded at both ends", async () => {
  const files = await compared({
    "a.py": [`${STAYS}# In cents.\n${PRICE}`, STAYS],
    "b.py": [undefined, `# In cents.\n${PRICE}`],
  });
  expect(messages(files)).toEqual(["function `price` moved to b.py:1", "function `price` moved from a.py:3"]);
  for (const file of files) expect(shown(file)).toContain("more lines moved");
  expect(files.map(shown).join("")).not.toMatch(/^[ \d]{6}[-+]/m);
});

test("only the edits inside it are shown, also when it enters a class", async () => {
  const method = PRICE.replace("* 2", "* 3").replace(/^(?=.)/gm, "    ");
  const files = await compared({ "a.py": [STAYS + PRICE, STAYS], "b.py": ["", `class Till:\n${method}`] });
  expect(shown(files[1]).match(/(?<=^[ \d]{6})[-+].*/gm)).toEqual([
    "+ class Till:",
    "-     return cart.sum * 2",
    "+         return cart.sum * 3",
  ]);
  expect(toDiffResult(files[0])).toMatchObject({
    changes: [{ kind: "deleted" }],
    fileMoves: [{ path: "b.py", line: 2, edited: true }],
  });
  const page = files.map((file, number) => pagePart(file, { number, section: 0 }, 0).body).join("");
  const targets = [...page.matchAll(/href="#([^"]+)"/g)].map(([, id]) => id);
  expect(targets.filter((id) => page.includes(`id="${id}"`))).toHaveLength(2);
});

test("imports, copies and mere namesakes are no moves", async () => {
  const line = "from shop.models.prices import one, two, three, four, five, six, seven, eight, nine\n";
  const namesake = "def price(cart):\n    raise NotImplementedError('ask the till')\n";
  const files = await compared({ "a.py": [line + PRICE + STAYS, STAYS], "b.py": ["", line + namesake + STAYS] });
  expect(messages(files)).toEqual([]);
});

test("a deep path is named from where the two files part", async () => {
  const files = await compared({ "a/b/c/d/e.py": [STAYS + PRICE, STAYS], "a/b/c/f.py": ["", PRICE] });
  expect(messages(files)).toEqual(["function `price` moved to …/f.py:1", "function `price` moved from …/d/e.py:3"]);
});

import { merge } from "../src/index";
import { scenario, SPELLINGS } from "./support/model";

const SEEDS = Array.from({ length: 120 }, (_, seed) => seed);

/** Each line with its depth. A new line may keep its author's quotes and step of indentation. */
function outline(text) {
  const open = [];
  return text
    .split("\n")
    .filter((line) => line.trim())
    .map((line) => {
      const width = line.search(/\S/);
      while (open.at(-1) >= width) open.pop();
      return `${open.push(width)} ${line.trim().replaceAll("'", '"')}`;
    });
}

test.each(Object.keys(SPELLINGS))("%s: edits that can be made in either order merge to just that", async (path) => {
  const counts = { resolved: 0, conflict: 0 };
  for (const seed of SEEDS) {
    const { versions, inTurn, labels } = scenario(seed, path);
    if (inTurn[0] === undefined || inTurn[0] !== inTurn[1]) continue;
    // As if git had found a conflict, so that the trees are merged every time.
    const textMerge = { content: Buffer.from(versions.ours), conflicts: 1 };
    const { status, content, skipped } = await merge({ path, ...versions, textMerge });
    expect(skipped).toBeUndefined();
    counts[status]++;
    if (status !== "resolved") continue;
    const lines = outline(Buffer.from(content).toString());
    expect({ seed, labels, lines }).toEqual({ seed, labels, lines: outline(inTurn[0]) });
  }
  expect(counts.resolved).toBeGreaterThan(5 * counts.conflict);
});

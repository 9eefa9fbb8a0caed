/** The items of the heaviest subsequence whose ranks strictly rise. Ranks are whole numbers from 0. */
export function heaviestRisingRun<T>(
  items: readonly T[],
  rankOf: (item: T) => number,
  weightOf: (item: T) => number,
): readonly T[] {
  const ranks = items.map(rankOf);
  if (ranks.every((rank, index) => index === 0 || ranks[index - 1]! < rank)) return items;
  const slots = new Map([...new Set(ranks)].sort((a, b) => a - b).map((rank, slot) => [rank, slot]));
  const totals = new Float64Array(items.length);
  const before = new Int32Array(items.length);
  // A Fenwick tree over the ranks: each cell names the item that ends the heaviest run in its range.
  const cells = new Int32Array(slots.size + 1).fill(-1);
  const totalAt = (index: number): number => totals[index] ?? 0;
  const heaviestBelow = (slot: number): number => {
    let best = -1;
    for (let cell = slot; cell > 0; cell -= cell & -cell)
      if (totalAt(cells[cell]!) > totalAt(best)) best = cells[cell]!;
    return best;
  };
  items.forEach((item, index) => {
    const slot = slots.get(ranks[index]!)!;
    before[index] = heaviestBelow(slot);
    totals[index] = totalAt(before[index]!) + weightOf(item);
    for (let cell = slot + 1; cell < cells.length; cell += cell & -cell) {
      if (totals[index]! > totalAt(cells[cell]!)) cells[cell] = index;
    }
  });
  const run: T[] = [];
  for (let index = heaviestBelow(slots.size); index >= 0; index = before[index]!) run.push(items[index]!);
  return run.reverse();
}

/** The index of the first item that passes `test`, where all that fail come first. */
export function firstPassing<T>(items: readonly T[], test: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(items[middle]!)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Splits `items` wherever one does not continue the one before it. */
export function runsOf<T>(items: Iterable<T>, continues: (before: T, item: T) => boolean): T[][] {
  const runs: T[][] = [];
  for (const item of items) {
    const run = runs.at(-1);
    if (run && continues(run.at(-1)!, item)) run.push(item);
    else runs.push([item]);
  }
  return runs;
}

import type { Padding } from "../../src/language/profile";

const FIRST_OVERFLOW = 2 ** 15;
const ROWS = 2 ** 16;
/** Among this many lines, the one that is indented least is seldom part of a scalar. */
const WINDOW = 1000;

/**
 * The grammar counts rows in 16 bits, and misses the line end at which the count overflows. That does no harm before a
 * comment, so blank lines bring the overflow forward to a place where one may stand.
 */
export function padding(text: string): Padding[] {
  const paddings: Padding[] = [];
  if (text.length < FIRST_OVERFLOW) return paddings;
  let overflow = FIRST_OVERFLOW;
  let row = 0;
  let best: { at: number; row: number; depth: number } | undefined;
  // To the grammar, CRLF is two rows.
  for (const { index, 1: margin } of text.matchAll(/[\r\n](?:( *)(?=[^\s#]))?/g)) {
    row++;
    if (margin !== undefined && row > overflow - WINDOW && margin.length <= (best?.depth ?? Infinity))
      best = { at: index + 1, row, depth: margin.length };
    if (row < overflow) continue;
    const extra = best ? `${"\n".repeat(overflow - best.row)}#\n` : "";
    if (best) paddings.push({ at: best.at, text: extra });
    row += Math.max(extra.length - 1, 0);
    overflow += ROWS;
    best = undefined;
  }
  return paddings;
}

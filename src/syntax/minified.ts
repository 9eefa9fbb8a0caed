import type { Source } from "../text/source";

const LONG_LINE = 1000;

export const isMinified = (source: Source): boolean => source.lines.some((line) => line.length > LONG_LINE);

const split = new WeakMap<Source, readonly string[]>();

/** What stands for lines in a minified text: its pieces up to each semicolon, comma or line end. */
export function piecesOf(source: Source): readonly string[] {
  if (!split.has(source)) split.set(source, source.text.match(/[^;,\n]*[;,\n]|[^]+/g) ?? []);
  return split.get(source)!;
}

import type { Source } from "../text/source";

/** Lines that people write are shorter, on average. */
const MIN_MEAN_LINE = 120;

export const isMinified = ({ text, lines }: Source): boolean =>
  lines.length > 0 && text.length >= MIN_MEAN_LINE * lines.length;

const split = new WeakMap<Source, readonly string[]>();

/** What stands for lines in a minified text: its pieces up to each semicolon, comma or line end. */
export function piecesOf(source: Source): readonly string[] {
  if (!split.has(source)) split.set(source, source.text.match(/[^;,\n]*[;,\n]|[^]+/g) ?? []);
  return split.get(source)!;
}

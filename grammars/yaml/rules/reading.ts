import { oncePerTree } from "../../common/analysis";
import { BlockReader } from "./blocks";

type Reading = Pick<BlockReader, "faults" | "labels" | "mappings" | "unread">;

const NOTHING: Reading = { faults: [], labels: [], mappings: [], unread: [] };

/** A line of Go templates, Jinja or ERB that decides which other lines there will be. */
const CONTROL_LINE = /^[ \t]*(?:- +)?(?:\{\{(?:-| *(?:if|else|end|range|with|define)\b| *\/\*)|\{[%#]|<%(?!=))/gm;

function hasControlLine({ text, blockScalars }: BlockReader): boolean {
  if (!/\{[{%#]|<%/.test(text)) return false;
  let next = 0;
  return [...text.matchAll(CONTROL_LINE)].some(({ index }) => {
    while (next < blockScalars.length && blockScalars[next]!.end < index) next++;
    return next === blockScalars.length || blockScalars[next]!.start > index;
  });
}

/**
 * The grammar gives up on the whole file at its first error, and refuses some files that every loader takes, so the
 * rules rest on a reader of their own. Of a template they can say nothing.
 */
export const readingOf = oncePerTree((tree): Reading => {
  const reader = new BlockReader(tree.source.text);
  try {
    reader.stream();
  } catch (error) {
    // Brackets nested beyond the stack are left unjudged.
    if (!(error instanceof RangeError)) throw error;
  }
  return reader.isTemplate || hasControlLine(reader) ? NOTHING : reader;
});

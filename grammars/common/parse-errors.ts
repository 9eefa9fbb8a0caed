import type { Span } from "../../src/text/source";
import type { Tree } from "../../src/syntax/tree";
import type { Fault } from "../../src/language/rule";

const byStart = (a: Span, b: Span): number => a.start - b.start || b.end - a.end;

/** One fault for each place with parse errors, less those that touch a span which a better rule accounts for. */
export function unexplainedErrors(
  tree: Tree,
  explained: readonly Span[],
  errors: readonly (Span | Fault)[] = tree.errors,
): Fault[] {
  const spans = explained.toSorted(byStart);
  let [next, lastLine] = [0, -1];
  return errors
    .toSorted(byStart)
    .filter((error) => {
      if (tree.source.lineAt(error.start) <= lastLine) return false;
      lastLine = tree.source.lastLineOf(error);
      while (next < spans.length && spans[next]!.end < error.start) next++;
      return next === spans.length || spans[next]!.start > error.end;
    })
    .map((error) => ({ message: "this does not parse", ...error }));
}

import { type Occurrence, wordsIn } from "../../meaning/occurrences";
import type { Side } from "../../versions";
import type { Origins } from "../origins";

/** The name that the other side wrote in place of one in a line of `side`, if that line is otherwise as it was. */
export function renamedTo(origins: Origins, side: Side, { name, start, end }: Occurrence): string | undefined {
  const { source } = origins.tree(side);
  const own = source.lineAt(start);
  const hunk = origins.provenance.toSide[side].hunks.find(
    ({ otherFrom, otherTo }) => otherFrom <= own && own < otherTo,
  );
  const before = source.prefixAt(start).trimStart();
  const after = source.text.slice(end, source.lineStart(own + 1)).trimEnd();
  // A name alone on its line, as in a list of imports, gives way to any other.
  if (!hunk || !/\w/.test(before + after)) return undefined;
  for (const line of origins.merged.source.lines.slice(hunk.from, hunk.to)) {
    const code = line.trim();
    if (!code.startsWith(before) || !code.endsWith(after)) continue;
    const middle = code.slice(before.length, code.length - after.length);
    if (middle !== name && wordsIn(middle, origins.merged.language.scopes!)[0]?.[0] === middle) return middle;
  }
  return undefined;
}

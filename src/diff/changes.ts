import { groupBy } from "../text/sequence";
import type { SyntaxNode } from "../syntax/node";
import type { Age, Change, ChangeKind } from "./alignment";
import type { Narrator } from "./describe";
import type { Edit, Move } from "./edits";
import { runsOf } from "./order";

const KINDS = { delete: "deleted", insert: "inserted", update: "updated" } as const;

function changeOf(kind: ChangeKind, edits: readonly Edit[], message?: string): Change {
  const spanOf = (age: Age): Partial<Change> =>
    edits[0]![age] ? { [age]: { start: edits[0]![age]!.start, end: edits.at(-1)![age]!.end } } : {};
  return { kind, edits, ...spanOf("old"), ...spanOf("new"), ...(message && { message }) };
}

/** Whether `b` follows `a` among their siblings, with at most a separator between. */
function follows(a: SyntaxNode | undefined, b: SyntaxNode | undefined): boolean {
  return a?.next === b || (a?.next?.named === false && a.next.next === b);
}

/** Gathers the edits of neighbouring siblings, so that a block that moves is one change. */
export function changesOf(edits: readonly Edit[], displaced: ReadonlySet<Move>, narrator: Narrator): Change[] {
  const bySiblings = <T extends Edit>(some: readonly T[], continues: (a: T, b: T) => boolean): T[][] =>
    [...groupBy(some, (edit) => (edit.old ?? edit.new).parent).values()].flatMap((all) => runsOf(all, continues));
  const touches = (a: Edit, b: Edit): boolean => a.old?.next === b.old && a.new?.next === b.new;
  const plain = (["delete", "insert", "update"] as const).flatMap((type) =>
    bySiblings(
      edits.filter((edit) => edit.type === type),
      touches,
    ).map((run) => changeOf(KINDS[type], run)),
  );

  const moves = edits.filter((edit) => edit.type === "move");
  const moved = bySiblings(
    moves.filter((move) => displaced.has(move)),
    (a, b) => follows(a.old, b.old) && follows(a.new, b.new),
  ).map((run) => ({
    ...changeOf("moved", run, narrator.sentence(run)),
    oldMessage: narrator.sentence(run, { quoted: "old" }),
  }));
  // Statements that enter a block together are one change, even if some between them were rewritten.
  const shifted = bySiblings(
    moves.filter((move) => !displaced.has(move)),
    (a, b) => a.new.parent === b.new.parent && a.new.index < b.new.index,
  ).map((run) =>
    narrator.isRenested(run)
      ? changeOf("renested", run, narrator.sentence(run, { isInPlace: true }))
      : changeOf("regrouped", run),
  );
  return [...plain, ...moved, ...shifted];
}

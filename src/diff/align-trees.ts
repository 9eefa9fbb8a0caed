import type { Budget } from "../limits";
import type { SyntaxNode } from "../syntax/node";
import type { Span } from "../text/source";
import type { Tree } from "../syntax/tree";
import { AGES, type Alignment, type Anchor, type Both, both, type Change, type Mark } from "./alignment";
import { changesOf } from "./changes";
import { commentBlocks } from "./comments";
import { Narrator } from "./describe";
import { findDisplacement } from "./displacement";
import { editScript, type Pairs, respacedTokens } from "./edits";
import { firstPassing, runsOf } from "./order";
import { spansIn } from "./segments";
import { compareText, type Passage, type TextComparison } from "./words";

const RESPACED_RUN_LINES = 10;

/** Strings and comments are compared word by word; any other token changes as a whole. */
function compareTokens(old: SyntaxNode, next: SyntaxNode, budget?: Budget): Omit<TextComparison, "hunks"> {
  const whole = { anchors: [{ old: old.start, new: next.start, weight: 1 }], changed: { old: [old], new: [next] } };
  if (old.role === "code" && !/\s/.test(old.text)) return whole;
  const isIndented = old.role === "string";
  const passage = ({ start, text, content }: SyntaxNode): Passage => {
    const keys = content.split("\n").map((line) => (isIndented ? line.replace(/^[ \t]+/, "") : line));
    return { start, text, keys, isIndented };
  };
  const words = compareText(passage(old), passage(next), budget);
  return words.anchors.length > 0 && words.changed.old.length + words.changed.new.length > 0 ? words : whole;
}

/** One anchor for each line of a token. */
function anchorsOfEqual(old: SyntaxNode, next: SyntaxNode, into: Anchor[]): void {
  into.push({ old: old.start, new: next.start, weight: old.named ? 3 : 1 });
  if (!old.text.includes("\n")) return;
  for (let line = 1; line <= old.lastLine - old.line; line++) {
    into.push({ old: old.source.lineStart(old.line + line), new: next.source.lineStart(next.line + line), weight: 3 });
  }
}

function filled(marks: Mark[], token: SyntaxNode, changed: readonly Span[], isMoved: boolean): void {
  let at = token.start;
  for (const span of changed) {
    const [start, end] = [Math.max(span.start, token.start), Math.min(span.end, token.end)];
    if (isMoved && at < start) marks.push({ start: at, end: start, kind: "moved" });
    marks.push({ start, end, kind: "changed" });
    at = end;
  }
  if (isMoved && at < token.end) marks.push({ start: at, end: token.end, kind: "moved" });
}

/** How two trees correspond under `pairs`. */
export function alignTrees(trees: Both<Tree>, pairs: Pairs, budget?: Budget): Alignment {
  const tokens = both((age) => trees[age].root.tokens());
  const respaced = respacedTokens(trees, pairs);
  const comments = commentBlocks(tokens, pairs, budget);
  const inComments = new Set(comments.flatMap((block) => AGES.flatMap((age) => block.tokens[age])));
  const rewrapped = new Set(comments.flatMap((block) => (block.words ? [] : AGES.flatMap((age) => block.tokens[age]))));
  const script = editScript(trees.old, pairs, respaced);
  const moves = script.filter((edit) => edit.type === "move");
  const { displaced, frames } = findDisplacement(trees.old.root, pairs, moves);
  const edits = script.filter((edit) => !rewrapped.has(edit.old ?? edit.new) || respaced.has(edit.old!));
  const { inPlace } = frames.at(-1)!;
  budget?.checkTime();
  const updates = edits.filter((edit) => edit.type === "update");
  const inside = new Map(updates.map((edit) => [edit.old, compareTokens(edit.old, edit.new, budget)]));

  const staying = new Set(inPlace);
  const isByWord = (token: SyntaxNode): boolean =>
    inComments.has(token) && !respaced.has(token) && !respaced.has(pairs.get(token)!);
  const anchors: Anchor[] = [];
  for (const token of inPlace.filter((each) => !isByWord(each))) {
    if (!inside.has(token)) anchorsOfEqual(token, pairs.get(token)!, anchors);
    else for (const anchor of inside.get(token)!.anchors) anchors.push(anchor);
  }
  const changedWords: Both<Span[]> = { old: [], new: [] };
  // A comment goes where the code around it goes.
  const carried = new Set<SyntaxNode>();
  for (const { tokens: block, words, neighbour } of comments) {
    for (const age of AGES) for (const span of words?.changed[age] ?? []) changedWords[age].push(span);
    if (neighbour && !staying.has(neighbour)) for (const token of [...block.old, ...block.new]) carried.add(token);
    else
      for (const anchor of words?.anchors ?? [{ ...both((age) => block[age][0]!.start), weight: 1 }])
        anchors.push(anchor);
  }
  anchors.sort((a, b) => a.old - b.old);
  const marks = both((age) => {
    const found: Mark[] = [];
    const words = changedWords[age].sort((a, b) => a.start - b.start);
    for (const token of tokens[age]) {
      const old = age === "old" ? token : pairs.get(token)!;
      if (isByWord(token)) filled(found, token, spansIn(words, token), carried.has(token));
      else if (pairs.has(token)) filled(found, token, inside.get(old)?.changed[age] ?? [], !staying.has(old));
      else filled(found, token, [token], false);
    }
    return found;
  });

  const narrator = new Narrator(trees, pairs);
  const changes = explainRespacings(changesOf(edits, displaced, narrator), respaced, narrator);
  return {
    changes: revealRegroupings(changes, { tokens, marks, pairs }, narrator),
    marks,
    anchors,
    isUnpaired: (node) => !pairs.has(node),
  };
}

/** A highlight on a token that reads as before needs a word. One is enough for a run of lines. */
function explainRespacings(changes: Change[], respaced: ReadonlySet<SyntaxNode>, narrator: Narrator): Change[] {
  const unedited = changes.flatMap(({ kind, edits }) =>
    kind === "updated"
      ? edits.filter((edit) => respaced.has(edit.old!) && edit.old!.content === edit.new!.content)
      : [],
  );
  unedited.sort((a, b) => a.old!.start - b.old!.start);
  const firsts = new Set(
    runsOf(unedited, (a, b) => b.old!.line - a.old!.lastLine <= RESPACED_RUN_LINES).map(([first]) => first),
  );
  return changes.map((change) => {
    const edit = change.edits.find((each) => firsts.has(each));
    return edit ? { ...change, message: narrator.respacing(edit.new!) } : change;
  });
}

interface Highlights {
  readonly tokens: Both<readonly SyntaxNode[]>;
  readonly marks: Both<readonly Mark[]>;
  readonly pairs: Pairs;
}

/** If so, a move between the two comes from how their ancestors were paired, and not from the code. */
function haveLikeAncestors(old: SyntaxNode | undefined, next: SyntaxNode | undefined): boolean {
  return old?.kind === next?.kind && (!old || haveLikeAncestors(old.parent, next!.parent));
}

/** A regrouping is left to the highlights beside it to explain. Where there are none, it is shown as a re-nesting. */
function revealRegroupings(changes: Change[], { tokens, marks, pairs }: Highlights, narrator: Narrator): Change[] {
  const shown = both((age) => {
    const told = changes.flatMap((change) => (change.kind === "renested" ? [change[age]!] : []));
    return [...marks[age], ...told].map((span) => span.start).sort((a, b) => a - b);
  });
  const isExplained = (change: Change): boolean =>
    AGES.some((age) => {
      // The edit that gave the nodes a new parent lies within the nearest ancestor's child that is unpaired.
      let site = change.edits[0]![age]!;
      while (site.parent && !pairs.has(site.parent)) site = site.parent;
      const [from, to] = [site.start, Math.max(site.end, change[age]!.end)];
      const before = tokens[age][firstPassing(tokens[age], (token) => token.end > from) - 1]?.start ?? from;
      const after = tokens[age][firstPassing(tokens[age], (token) => token.start >= to)]?.end ?? to;
      return (shown[age][firstPassing(shown[age], (start) => start >= before)] ?? Infinity) < after;
    });
  const showsOthers = shown.old.length + shown.new.length > 0;
  const toldLines = new Set<number>();
  return changes.map((change) => {
    if (change.kind !== "regrouped" || isExplained(change)) return change;
    if (showsOthers && change.edits.every((edit) => haveLikeAncestors(edit.old, edit.new))) return change;
    const line = change.edits[0]!.new!.line;
    if (toldLines.has(line)) return change;
    toldLines.add(line);
    return { ...change, kind: "renested", message: narrator.regrouping(change.edits) };
  });
}

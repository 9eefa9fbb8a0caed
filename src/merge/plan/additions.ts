import { meaningOf, meanTheSame } from "../../match/plain-form";
import { commonPairs, hunksBetween } from "../../text/sequence";
import { similarity } from "../../match/similarity";
import type { Member } from "../../language/profile";
import type { SyntaxNode } from "../../syntax/node";
import type { Tree } from "../../syntax/tree";
import { eachSide, otherSide, type Side, SIDES, type Sides } from "../../versions";
import { areOrderFree, belongsToNext, belongsToPrevious, isFileHeader, standsApart } from "../../syntax/attachments";
import { type Order, sortOrder } from "./sort-order";
import { twinKeys } from "./member-keys";

/** One new sibling: a side's own, or one that both added. */
export type Addition = Partial<Sides<SyntaxNode>>;

/** An element with the comments and attributes that belong to it. */
interface Unit {
  readonly side: Side;
  readonly element: SyntaxNode;
  readonly nodes: SyntaxNode[];
}

/** What one side added at one place, cut up by what each piece belongs to. */
interface Run {
  /** What stays in front: an opening bracket, a file header, a comment that ends the line of the sibling before. */
  readonly trailing: SyntaxNode[];
  readonly units: Unit[];
  /** What stays behind: comments and attributes that belong to the sibling after, a closing bracket. */
  readonly leading: SyntaxNode[];
}

/** Two additions that are more alike than this are one piece of work under two names, such as a back-port. */
const MOST_ALIKE = 0.9;
const MIN_TELLING_TOKENS = 40;

function cut(tree: Tree, side: Side, nodes: readonly SyntaxNode[]): Run {
  const trailing: SyntaxNode[] = [];
  const units: Unit[] = [];
  const leading: SyntaxNode[] = [];
  for (const node of nodes) {
    const opens = !node.named && !node.previous;
    const closes = !node.named && !node.next;
    // A header that begins among the new nodes, right above one of them, is that node's own comment.
    const continuesHeader = isFileHeader(node) && (node === nodes[0] || trailing.length > 0 || standsApart(node));
    if (opens || (continuesHeader && leading.length === 0)) trailing.push(node);
    else if (closes) leading.push(node);
    else if (belongsToPrevious(node) && leading.length === 0) (units.at(-1)?.nodes ?? trailing).push(node);
    else if (node.isComment || belongsToNext(tree, node)) leading.push(node);
    else units.push({ side, element: node, nodes: [...leading.splice(0), node] });
  }
  return { trailing, units, leading };
}

/** The longer run, if the shorter is part of it. */
export function containing(trees: Sides<Tree>, runs: Sides<readonly SyntaxNode[]>): Addition[] | undefined {
  const [longer, shorter]: [Side, Side] =
    runs.ours.length >= runs.theirs.length ? ["ours", "theirs"] : ["theirs", "ours"];
  let found = 0;
  const additions = runs[longer].map((node) =>
    found < runs[shorter].length && meanTheSame(trees.ours, runs[shorter][found]!, node)
      ? { [longer]: node, [shorter]: runs[shorter][found++] }
      : { [longer]: node },
  );
  return found === runs[shorter].length ? additions : undefined;
}

/** By section, then in the list's sort order if it has one, and otherwise ours first, unless only theirs carries on a line. */
function interleave(trees: Sides<Tree>, ours: Unit[], theirs: Unit[]): Unit[] {
  const order: Order | undefined =
    ours[0] && theirs[0] && sortOrder(trees, { ours: ours[0].element, theirs: theirs[0].element });
  const merged: Unit[] = [];
  let [a, b] = [0, 0];
  while (a < ours.length && b < theirs.length) {
    const [mine, other] = [trees.ours.member(ours[a]!.element), trees.theirs.member(theirs[b]!.element)];
    const isSorted = order && mine.name !== undefined && other.name !== undefined;
    const keys = mine.name === other.name ? [ours[a]!.element.text, theirs[b]!.element.text] : [mine.name, other.name];
    const endsOldLine = !theirs[b]!.element.startsLine && ours[a]!.element.startsLine;
    const oursFirst =
      mine.section === other.section
        ? isSorted
          ? order(keys[0]!, keys[1]!)
          : !endsOldLine
        : mine.section! < other.section!;
    const precedes = mine.section === other.section ? trees.ours.language.precedes : undefined;
    merged.push((precedes?.(ours[a]!.element, theirs[b]!.element) ?? oursFirst) ? ours[a++]! : theirs[b++]!);
  }
  return [...merged, ...ours.slice(a), ...theirs.slice(b)];
}

function uniteTwins(trees: Sides<Tree>, units: Sides<Unit>): Addition[] | undefined {
  const before = containing(
    trees,
    eachSide((side) => units[side].nodes.filter((node) => node.start < units[side].element.start)),
  );
  const after = containing(
    trees,
    eachSide((side) => units[side].nodes.filter((node) => node.start > units[side].element.start)),
  );
  return before && after && [...before, eachSide((side) => units[side].element), ...after];
}

/** Where all that one side added has its place ahead of, or behind, anything that the other added. */
function inNaturalOrder(trees: Sides<Tree>, units: Sides<Unit[]>): Addition[] | undefined {
  const members = eachSide((side) => units[side].map(({ element }) => trees[side].member(element)));
  const alone = (side: Side, place: Member["keeps"]): boolean =>
    members[side].every(({ keeps, section }) => keeps === place && section !== undefined) &&
    members[otherSide(side)].every(({ keeps, barrier }) => keeps !== place && !barrier);
  // A statement that was put above imports, say, is there to run before them.
  const goesBeforeLeaders = (side: Side): boolean => {
    let next = units[side].at(-1)?.element.next;
    while (next && !next.isElement) next = next.next;
    return next !== undefined && trees[side].member(next).keeps === "ahead";
  };
  const first = SIDES.find(
    (side) => (alone(side, "ahead") && !goesBeforeLeaders(otherSide(side))) || alone(otherSide(side), "behind"),
  );
  return (
    first &&
    [...units[first], ...units[otherSide(first)]].flatMap(({ side, nodes }) => nodes.map((node) => ({ [side]: node })))
  );
}

function uniteUnits(trees: Sides<Tree>, units: Sides<Unit[]>): Addition[] | undefined {
  const nodes = eachSide((side) => units[side].flatMap((unit) => unit.nodes));
  if (!SIDES.every((side) => areOrderFree(trees[side], nodes[side])))
    return containing(trees, nodes) ?? inNaturalOrder(trees, units);

  const keys = twinKeys(
    trees,
    eachSide((side) => units[side].map(({ element }) => element)),
  );
  const theirsByKey = new Map(units.theirs.map((unit, at) => [keys.theirs[at], unit]));
  const shared = commonPairs(keys.ours, keys.theirs);
  const twins = new Map(shared.map(([a, b]) => [units.ours[a]!, units.theirs[b]!]));
  const taken = new Set(twins.values());
  for (const [at, unit] of units.ours.entries()) {
    const twin = twins.has(unit) ? undefined : theirsByKey.get(keys.ours[at]);
    if (twin && !taken.has(twin)) taken.add(twins.set(unit, twin).get(unit)!);
  }

  const claimOf = ({ side, element }: Unit): string | undefined => trees[side].member(element).claims;
  const claimed = new Set(units.theirs.filter((unit) => !taken.has(unit)).map(claimOf));
  if (units.ours.some((unit) => claimOf(unit) !== undefined && claimed.has(claimOf(unit)))) return undefined;

  const ordered: Unit[] = [];
  let done = 0;
  for (const { from, to, otherFrom, otherTo } of hunksBetween(shared, keys.ours.length, keys.theirs.length)) {
    const theirs = units.theirs.slice(otherFrom, otherTo).filter((unit) => !taken.has(unit));
    const isRepeat = ({ element }: Unit): boolean =>
      element.size >= MIN_TELLING_TOKENS && theirs.some((other) => similarity(element, other.element) > MOST_ALIKE);
    if (units.ours.slice(from, to).some(isRepeat)) return undefined;
    for (const unit of [...units.ours.slice(done, from), ...interleave(trees, units.ours.slice(from, to), theirs)])
      ordered.push(unit);
    done = to;
  }
  const additions = [...ordered, ...units.ours.slice(done)].map((unit): Addition[] | undefined =>
    twins.has(unit)
      ? uniteTwins(trees, { ours: unit, theirs: twins.get(unit)! })
      : unit.nodes.map((node) => ({ [unit.side]: node })),
  );
  return additions.every((some) => some !== undefined) ? additions.flat() : undefined;
}

/** Comments that are about no code in particular can follow one another. Those that are go last, beside their code. */
function uniteRemarks(comments: Sides<SyntaxNode[]>): Addition[] | undefined {
  const first = SIDES.find((side) => comments[side].every(standsApart));
  const repeats = comments.ours.some((ours) => comments.theirs.some((theirs) => similarity(ours, theirs) > MOST_ALIKE));
  if (!first || repeats) return undefined;
  return [first, otherSide(first)].flatMap((side) => comments[side].map((node) => ({ [side]: node })));
}

/**
 * Puts what both sides added at one place into one order, or gives undefined when the order would be a guess.
 * Members of one name come out as one addition, to be merged.
 */
export function unite(trees: Sides<Tree>, nodes: Sides<readonly SyntaxNode[]>): Addition[] | undefined {
  const whole = containing(trees, nodes);
  if (whole) return whole;
  const runs = eachSide((side) => cut(trees[side], side, nodes[side]));
  const trailing = containing(
    trees,
    eachSide((side) => runs[side].trailing),
  );
  const units = uniteUnits(
    trees,
    eachSide((side) => runs[side].units),
  );
  const leading =
    containing(
      trees,
      eachSide((side) => runs[side].leading),
    ) ?? uniteRemarks(eachSide((side) => runs[side].leading));
  return trailing && units && leading && [...trailing, ...units, ...leading];
}

/** What both sides added, once, and between that ours before theirs. Undefined if some of it is one thing in two forms. */
export function inGuessedOrder(trees: Sides<Tree>, nodes: Sides<readonly SyntaxNode[]>): Addition[] | undefined {
  const [ours, theirs] = SIDES.map((side) => nodes[side].map((node) => meaningOf(trees[side], node)));
  const additions: Addition[] = [];
  let [a, b] = [0, 0];
  for (const [nextA, nextB] of [...commonPairs(ours!, theirs!), [ours!.length, theirs!.length] as const]) {
    const own = { ours: nodes.ours.slice(a, nextA), theirs: nodes.theirs.slice(b, nextB) };
    const isRepeat = (node: SyntaxNode): boolean =>
      !node.named ||
      (node.size >= MIN_TELLING_TOKENS && own.theirs.some((other) => similarity(node, other) > MOST_ALIKE));
    if (own.ours.some(isRepeat)) return undefined;
    additions.push(...SIDES.flatMap((side) => own[side].map((node) => ({ [side]: node }))));
    if (nextA < ours!.length) additions.push({ ours: nodes.ours[nextA]!, theirs: nodes.theirs[nextB]! });
    [a, b] = [nextA + 1, nextB + 1];
  }
  return additions;
}

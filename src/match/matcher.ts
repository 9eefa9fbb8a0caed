import type { Budget } from "../limits";
import type { SyntaxNode } from "../syntax/node";
import type { Tree } from "../syntax/tree";
import { eachSide, otherSide, SIDES, type Sides } from "../versions";
import { Matching } from "./matching";
import { groupBy } from "../text/sequence";
import {
  bestPairsInOrder,
  clearlyBestPairs,
  type Gap,
  gapsAround,
  type NodePair,
  pairsByUniqueKey,
  pairsInOrder,
} from "./siblings";
import { containment, isRespelled, similarity } from "./similarity";

/** How alike two nodes must be to count as one edited node. The further it travelled, the more is asked. */
const ALIKE = { inPlace: 0.45, alone: 0.2, renamed: 0.6, nearby: 0.55, moved: 0.7 };
/** Smaller subtrees recur by chance, so finding one elsewhere in the file does not show a move. */
const MOVED_MIN_TOKENS = 8;

/**
 * Pairs the nodes of two versions of a file, from the root down: among siblings by name, then by equality, then by
 * similarity. What is left over is looked for nearby (a wrap or an unwrap), and last in the whole file (a move).
 */
export function matchTrees(left: Tree, right: Tree, budget?: Budget): Matching {
  return new Matcher(left, right, budget).run();
}

/** Matches the base against each side. An edit that is seen on one side counts on the other too, if that made the same. */
export function matchSides(base: Tree, sides: Sides<Tree>, budget?: Budget): Sides<Matching> {
  const matchers = eachSide((side) => new Matcher(base, sides[side], budget));
  const matchings = eachSide((side) => matchers[side].run());
  for (const side of SIDES) matchers[side].followEdits(matchings[otherSide(side)]);
  return matchings;
}

class Matcher {
  private readonly matching = new Matching();
  private readonly leftovers: Gap[] = [];
  private lineCounts?: Map<string, string[]>[];

  constructor(
    private readonly left: Tree,
    private readonly right: Tree,
    private readonly budget: Budget | undefined,
  ) {}

  run(): Matching {
    this.match(this.left.root, this.right.root);
    this.matchMoved(
      { left: this.leftovers.flatMap((gap) => gap.left), right: this.leftovers.flatMap((gap) => gap.right) },
      false,
    );
    return this.matching;
  }

  followEdits(guide: Matching): void {
    for (const node of this.leftovers.flatMap((gap) => gap.left)) {
      const edited = this.matching.isPaired(node) || !node.isElement ? undefined : guide.partnerInPlace(node);
      if (!edited || edited.hash === node.hash) continue;
      const isSameEdit = (other: SyntaxNode): boolean => other.hash === edited.hash && !this.matching.isPaired(other);
      const [same, second] = this.matching.partner(node.parent!)?.children.filter(isSameEdit) ?? [];
      if (!same || second) continue;
      this.matching.unpair(node);
      this.matching.unpair(same);
      this.match(node, same);
    }
  }

  private nameOf(node: SyntaxNode): string | undefined {
    const { name, noun } = (node.source === this.left.source ? this.left : this.right).member(node);
    return name === undefined ? undefined : `${noun} ${name}`;
  }

  private match(left: SyntaxNode, right: SyntaxNode): void {
    this.matching.pair(left, right);
    if (left.hash === right.hash || left.isToken || right.isToken) return;
    this.budget?.checkTime();
    const list = this.left.listStyle(left);
    const all = { left: this.left.items(left), right: this.right.items(right) };
    const pairs = list ? this.pairElements(all) : this.pairParts(all);
    for (const child of all.left) if (pairs.has(child)) this.match(child, pairs.get(child)!);
    for (const gap of gapsAround(all, pairs)) {
      this.matchMoved(gap, true);
      this.leftovers.push(gap);
    }
    if (list?.separator) this.pairSeparators(left, right);
  }

  /** A separator goes with the element before it. */
  private pairSeparators(left: SyntaxNode, right: SyntaxNode): void {
    for (const separator of left.children.filter((child) => this.left.isSeparator(child))) {
      const other = separator.previous && this.matching.partner(separator.previous)?.next;
      if (other?.parent === right && this.right.isSeparator(other)) this.matching.pair(separator, other);
    }
  }

  private pairElements(all: Gap): Map<SyntaxNode, SyntaxNode> {
    const pairs = new Map<SyntaxNode, SyntaxNode>();
    const add = (found: NodePair[]): void => found.forEach(([a, b]) => pairs.set(a, b).set(b, a));
    const open = (): Gap => ({
      left: all.left.filter((n) => !pairs.has(n)),
      right: all.right.filter((n) => !pairs.has(n)),
    });

    const uniqueHash = (node: SyntaxNode): number | undefined => (node.isComment ? undefined : node.hash);
    add(amidEqual(pairsByUniqueKey(all, uniqueHash)));
    add(pairsByUniqueKey(open(), (node) => this.nameOf(node) && `${node.kind} ${this.nameOf(node)}`));
    add(pairsByUniqueKey(open(), uniqueHash));
    for (const gap of gapsAround(all, pairs)) add(pairsInOrder(gap, (node) => node.hash));
    add(pairsByUniqueKey(open(), (node) => node.hash));
    for (const gap of gapsAround(all, pairs)) {
      const isAlone = gap.left.length === 1 && gap.right.length === 1;
      add(bestPairsInOrder(gap, (a, b) => this.score(a, b, isAlone ? ALIKE.alone : ALIKE.inPlace)));
    }
    // A block that kept its heading is the same block, however much it grew or shrank.
    for (const gap of gapsAround(all, pairs))
      add(pairsByUniqueKey(gap, headingOf).filter(([a, b]) => !this.isWrap(a, b)));
    add(clearlyBestPairs(open(), (a, b) => (a.size < MOVED_MIN_TOKENS ? 0 : this.score(a, b, ALIKE.moved))));
    return pairs;
  }

  /** The fixed parts of a node pair up by their role in it, however much they changed. */
  private pairParts(all: Gap): Map<SyntaxNode, SyntaxNode> {
    const pairs = new Map<SyntaxNode, SyntaxNode>();
    const add = (found: NodePair[]): void => found.forEach(([a, b]) => pairs.set(a, b).set(b, a));
    add(pairsInOrder(all, (node) => `${node.field} ${node.hash}`));
    for (const gap of gapsAround(all, pairs)) {
      const fits = (a: SyntaxNode, b: SyntaxNode): boolean => a.kind === b.kind && a.field === b.field;
      const hasRival = (a: SyntaxNode, row: readonly SyntaxNode[]): boolean => row.some((b) => b !== a && fits(a, b));
      // Similarity is dear, and only needed to choose.
      const preference = (a: SyntaxNode, b: SyntaxNode): number =>
        hasRival(a, gap.left) || hasRival(b, gap.right) ? similarity(a, b) : 0;
      add(bestPairsInOrder(gap, (a, b) => (fits(a, b) && !this.isWrap(a, b) ? 1 + preference(a, b) : 0)));
    }
    return pairs;
  }

  private score(a: SyntaxNode, b: SyntaxNode, needed: number): number {
    if (a.kind !== b.kind || 4 * Math.min(a.size, b.size) < needed * Math.max(a.size, b.size)) return 0;
    const [oldName, newName] = [this.nameOf(a), this.nameOf(b)];
    const isNamed = oldName !== undefined && newName !== undefined;
    if (isNamed && oldName === newName) return 1 + similarity(a, b);
    if (this.left.member(a).isIdentity || this.right.member(b).isIdentity) return 0;
    const likeness = similarity(a, b, needed);
    if (likeness >= needed && likeness < ALIKE.moved && (this.livesOn(a, b) || this.livesOn(b, a))) return 0;
    if (isNamed && needed === ALIKE.alone && isRespelled(a, b)) return ALIKE.renamed;
    return likeness < (isNamed ? Math.max(needed, ALIKE.renamed) : needed) || this.isWrap(a, b) ? 0 : likeness;
  }

  /** Whether a node ends a line that each version has once. It then moved, and did not turn into `other`. */
  private livesOn(node: SyntaxNode, other: SyntaxNode): boolean {
    const line = node.size < 3 ? "" : node.source.lines[node.line]!.trim();
    if (!line.endsWith(node.text) || line.split(/\w+/).length < 3 || other.text.includes(line)) return false;
    this.lineCounts ??= [this.left, this.right].map(({ source }) => groupBy(source.lines, (line) => line.trim()));
    return this.lineCounts.every((lines) => lines.get(line)?.length === 1);
  }

  /** Whether one node is really found inside the other, as when `f(x)` becomes `g(f(x))`. */
  private isWrap(a: SyntaxNode, b: SyntaxNode): boolean {
    // A block stays its owner's block when its content is wrapped; the content is what moves.
    if (this.left.listStyle(a)) return false;
    const [inner, outer] = a.size < b.size ? [a, b] : [b, a];
    if (inner.size === outer.size || inner.isToken) return false;
    let needed: number | undefined;
    let found = false;
    outer.walk((node) => {
      if (found || node.size * 2 < inner.size) return false;
      if (node === outer || node.kind !== inner.kind) return true;
      needed ??=
        containment(inner, outer) < ALIKE.moved
          ? Infinity
          : Math.max(similarity(inner, outer, ALIKE.moved), ALIKE.moved);
      found =
        needed < Infinity &&
        (node.hash === inner.hash || (similarity(inner, node, needed) > needed && !sameHead(inner, outer, node)));
      return needed < Infinity;
    });
    return found;
  }

  /** Looks for the unpaired nodes of one side among those of the other, at any depth. */
  private matchMoved(gap: Gap, isNearby: boolean): void {
    if (gap.left.length === 0 || gap.right.length === 0) return;
    const isCandidate = (node: SyntaxNode, tree: Tree): boolean => {
      if (!node.named || tree.listStyle(node)?.aligned) return false;
      if (!isNearby) return node.size >= MOVED_MIN_TOKENS && isElementOfList(node, tree);
      return node.size > 2 || (node.startsLine && isElementOfList(node, tree)) || roots.has(node);
    };
    const collect = (roots: readonly SyntaxNode[], tree: Tree): SyntaxNode[] => {
      const nodes: SyntaxNode[] = [];
      for (const root of roots) {
        root.walk((node) => {
          if (this.matching.isPaired(node)) return false;
          if (isCandidate(node, tree)) nodes.push(node);
          // The version of a dependency that is gone did not move to another one.
          return tree !== this.left || !tree.member(node).isIdentity;
        });
      }
      return nodes;
    };
    const open = (): Gap => ({ left: collect(gap.left, this.left), right: collect(gap.right, this.right) });
    const accept = (pairs: NodePair[]): void => {
      for (const [a, b] of pairs) if (this.isUntouched(a) && this.isUntouched(b)) this.match(a, b);
    };
    const elements = ({ left, right }: Gap): Gap => ({
      left: left.filter((node) => isElementOfList(node, this.left) || roots.has(node) || partKinds.has(node.kind)),
      right: right.filter((node) => isElementOfList(node, this.right) || roots.has(node) || partKinds.has(node.kind)),
    });
    const roots = new Set([...gap.left, ...gap.right]);
    // A fixed part that was wrapped or unwrapped must be found whole, before the elements inside it pair on their own.
    const isPart = (node: SyntaxNode): boolean => node.size >= MOVED_MIN_TOKENS && !isElementOfList(node, this.left);
    const partKinds = new Set(isNearby ? [...roots].filter(isPart).map(({ kind }) => kind) : []);
    const [needed, candidates] = [isNearby ? ALIKE.nearby : ALIKE.moved, elements(open())];
    const equal = pairsByUniqueKey(candidates, (node) => node.hash);
    const settled = new Set(equal.flat());
    const isUnsettled = (node: SyntaxNode): boolean =>
      !settled.has(node) && !node.ancestor((above) => settled.has(above));
    const rest = { left: candidates.left.filter(isUnsettled), right: candidates.right.filter(isUnsettled) };
    const alike = clearlyBestPairs(rest, (a, b) => this.score(a, b, needed));
    accept([...equal, ...alike].sort((p, q) => q[0].size - p[0].size));
    this.matchBesideMoved(gap.left);
    if (!isNearby) return;
    const remaining = open();
    accept(pairsByUniqueKey(remaining, (node) => node.hash));
    const edited = (a: SyntaxNode, b: SyntaxNode): number =>
      roots.has(a) !== roots.has(b) ? this.score(a, b, ALIKE.moved) : 0;
    accept(clearlyBestPairs(open(), edited));
  }

  /** Equal siblings cannot be told apart by content, but each went where its neighbour went. */
  private matchBesideMoved(nodes: readonly SyntaxNode[]): void {
    const follow = (node: SyntaxNode, from: "previous" | "next", to: "previous" | "next"): void => {
      const other = node[from] && this.matching.partner(node[from])?.[to];
      if (other?.hash === node.hash && node.named && this.isUntouched(node) && this.isUntouched(other))
        this.match(node, other);
    };
    for (const node of nodes) follow(node, "previous", "next");
    for (const node of nodes.toReversed()) follow(node, "next", "previous");
  }

  /** Whether the node may still be paired: neither it, nor anything below it, nor an equal ancestor has been. */
  private isUntouched(node: SyntaxNode): boolean {
    let untouched = this.matching.partner(node) === undefined;
    if (untouched) node.walk((inner) => (untouched &&= !this.matching.isPaired(inner)) && !inner.isUnread);
    return untouched;
  }
}

/**
 * Of some pairs of equal siblings, those whose neighbours are equal too. Their names, which are dear to find, cannot
 * bear on another pair: namesakes such as the clauses of a function stand together.
 */
function amidEqual(pairs: NodePair[]): NodePair[] {
  const isSame = (a: SyntaxNode | undefined, b: SyntaxNode | undefined): boolean => a?.hash === b?.hash;
  return pairs.filter(([a, b]) => isSame(a.previous, b.previous) && isSame(a.next, b.next));
}

function isElementOfList(node: SyntaxNode, tree: Tree): boolean {
  return node.parent !== undefined && tree.listStyle(node.parent) !== undefined;
}

const firstLineOf = ({ source, start, end, line }: SyntaxNode): string =>
  source.text.slice(start, source.lineAt(end) > line ? source.lineStart(line + 1) - 1 : end);

/** The first line of a longer element, if that says more than a keyword does. */
function headingOf(node: SyntaxNode): string | undefined {
  const line = node.isElement && node.line < node.lastLine ? firstLineOf(node) : "";
  return /\w\W+\w/.test(line) ? `${node.kind} ${line}` : undefined;
}

/** Whether `inner` begins like `outer` and unlike `nested`, which shows that `outer` is its counterpart after all. */
function sameHead(inner: SyntaxNode, outer: SyntaxNode, nested: SyntaxNode): boolean {
  return firstLineOf(inner) === firstLineOf(outer) && firstLineOf(inner) !== firstLineOf(nested);
}

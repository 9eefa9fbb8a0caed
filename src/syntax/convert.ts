import type { Budget } from "../limits";
import type { Cursor } from "./backend";
import { addBranch, withField } from "./branches";
import { type Folding, mayFold } from "./folding";
import type { KindFacts, Kinds } from "./kinds";
import type { Padding } from "../language/profile";
import { ERROR_KIND, type NodeFacts, SEALED_KIND, SyntaxNode } from "./node";
import { unpadded } from "./padding";
import { isSpace, type Source, type Span } from "../text/source";
import { Subtrees } from "./subtrees";
import type { TextEdits } from "./text-edits";

export interface Conversion {
  readonly root: SyntaxNode;
  readonly errors: Span[];
  readonly subtrees: Subtrees;
}

/** An earlier version of the text, whose unchanged subtrees need not be read again. */
export interface Precedent {
  readonly conversion: Conversion;
  readonly edits: TextEdits;
}

export interface Job {
  readonly kinds: Kinds;
  readonly source: Source;
  /** What the parser was given: the text after masking, and what was then added to it. */
  readonly masked: string;
  readonly paddings: readonly Padding[];
  readonly budget: Budget;
  readonly precedent: Precedent | undefined;
  readonly folding: Folding | undefined;
}

/** Shorter nodes are quicker read than looked up, unless they are statements, of which a file may have very many. */
const MIN_REUSED_LENGTH = { anywhere: 24, startingLine: 8 };
const HIDDEN: NodeFacts = { kind: "hidden", named: false };
const MASKED: NodeFacts = { kind: "masked", role: "comment" };

/** Turns the tree under a tree-sitter cursor into ours. */
export function convert(cursor: Cursor, job: Job): Conversion {
  const subtrees = new Subtrees();
  const reading = new Reading(cursor, job, subtrees, 0);
  return { root: reading.readRoot(), errors: reading.errors, subtrees };
}

class Reading {
  readonly errors: Span[] = [];
  /** The children read so far of every node that is still open. */
  private readonly stack: SyntaxNode[] = [];

  constructor(
    private readonly cursor: Cursor,
    private readonly job: Job,
    private readonly subtrees: Subtrees,
    private consumed: number,
  ) {}

  readRoot(): SyntaxNode {
    const { kinds, source } = this.job;
    const end = source.text.length;
    const { kind, reshape } = kinds.at(this.cursor);
    if (kind === ERROR_KIND) this.errors.push({ start: 0, end });
    const isEmpty = !this.cursor.gotoFirstChild();
    if (isEmpty) this.addHiddenText(end);
    const children = isEmpty ? this.stack : this.readChildren(end, 1, true);
    return SyntaxNode.root(kind, source, reshape ? reshape(children) : children);
  }

  private addToken(facts: NodeFacts, start: number, end: number): void {
    const { source } = this.job;
    while (start < end && isSpace(source.text.charCodeAt(start))) start++;
    while (end > start && isSpace(source.text.charCodeAt(end - 1))) end--;
    if (start < end) this.stack.push(SyntaxNode.token(facts, source, start, end));
  }

  /** Grammars leave some text out of their trees; it must still count. */
  private addHiddenText(until: number): void {
    const { text } = this.job.source;
    let at = this.consumed;
    while (at < until) {
      if (isSpace(text.charCodeAt(at))) {
        at++;
        continue;
      }
      let end = at;
      while (end < until && text[end] !== "\n") end++;
      this.addToken(this.job.masked[at] === text[at] ? HIDDEN : MASKED, at, end);
      at = end;
    }
    this.consumed = at;
  }

  /** Reads from a node's first child on, and leaves the cursor at that node. */
  private readChildren(end: number, depth: number, isList = false): SyntaxNode[] {
    const { cursor, stack } = this;
    this.job.budget.checkDepth(depth);
    const floor = stack.length;
    do this.readNode(floor, depth, isList);
    while (cursor.gotoNextSibling());
    cursor.gotoParent();
    if (this.consumed < end) this.addHiddenText(end);
    return stack.splice(floor);
  }

  private readNode(floor: number, depth: number, isItem: boolean): void {
    const { cursor, stack, errors } = this;
    const { kinds, source, paddings, precedent } = this.job;
    const facts = kinds.at(cursor);
    const start = paddings.length > 0 ? unpadded(cursor.startIndex, paddings) : cursor.startIndex;
    const end = paddings.length > 0 ? unpadded(cursor.endIndex, paddings) : cursor.endIndex;
    if (facts.kind === ERROR_KIND || (start === end && cursor.nodeIsMissing)) errors.push({ start, end });
    if (this.consumed < start) this.addHiddenText(start);
    const isLarge =
      end - start >= MIN_REUSED_LENGTH.anywhere ||
      (end - start >= MIN_REUSED_LENGTH.startingLine && source.startsLine(start));
    const isShareable = isLarge && this.consumed === start && !facts.transparent && !facts.aligned;
    if (isShareable && precedent && this.reuse(precedent, facts, start, end)) return;
    if (isShareable && !precedent && this.fold(facts, start, end, depth, isItem)) return;
    if (facts.role !== "code" || !cursor.gotoFirstChild()) {
      this.addToken(facts, Math.max(start, this.consumed), end);
      this.consumed = Math.max(this.consumed, end);
      return;
    }
    const height = stack.length;
    const errorCount = errors.length;
    const children = this.readChildren(end, depth + 1, facts.isList || (facts.transparent && isItem));
    if (!facts.transparent) addBranch(facts, facts.reshape ? facts.reshape(children) : children, stack, floor);
    else for (const child of children) stack.push(children.length === 1 ? withField(child, facts.field) : child);
    if (isShareable && !precedent && errors.length === errorCount && facts.kind !== ERROR_KIND)
      this.subtrees.add(facts.kind, start, end, stack.slice(height));
  }

  private reuse(
    { edits, conversion: { root, subtrees } }: Precedent,
    facts: KindFacts,
    start: number,
    end: number,
  ): boolean {
    const distance = edits.distanceOf(start, end);
    if (distance === undefined) return false;
    const find = (): readonly SyntaxNode[] | undefined => subtrees.find(facts.kind, start - distance, end - distance);
    // It may lie in a folded node, which the search for its first token unfolds.
    const nodes = find() ?? (root.nodeAt(start - distance) && find());
    if (!nodes) return false;
    // Its field may be another now, as when a definition has gained a decorator.
    for (const node of nodes) {
      const keepsFacts = node.isComment || node.kind === SEALED_KIND;
      this.stack.push(node.copyInto(this.job.source, distance, keepsFacts ? node : facts));
    }
    this.consumed = end;
    return true;
  }

  private fold(facts: KindFacts, start: number, end: number, depth: number, isItem: boolean): boolean {
    const { cursor, job, subtrees } = this;
    const seals = job.folding?.sealsBeyond !== undefined;
    if (seals && !isItem) return false;
    const extent = job.folding && mayFold(cursor, job, job.folding, { start, end });
    if (!extent) return false;
    const place = cursor.currentDescendantIndex;
    const unfold = (): SyntaxNode[] =>
      job.folding!.parsed.read((again) => {
        again.gotoDescendant(place);
        again.gotoFirstChild();
        const children = new Reading(again, job, subtrees, start).readChildren(end, depth + 1);
        return facts.reshape ? facts.reshape(children) : children;
      });
    const node = seals
      ? SyntaxNode.sealed(facts.field, job.source, extent)
      : SyntaxNode.folded(facts, job.source, extent, unfold);
    this.stack.push(node);
    this.subtrees.add(facts.kind, start, end, [node]);
    this.consumed = end;
    return true;
  }
}

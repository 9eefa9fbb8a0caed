import type { Budget } from "../limits";
import type { Cursor } from "./backend";
import type { Grammar, Language, Padding } from "./language";
import { ERROR_KIND, type NodeFacts, type Role, SyntaxNode } from "./node";
import { unpadded } from "./padding";
import type { Source, Span } from "./source";
import type { TextEdits } from "./text-edits";

interface KindFacts {
  readonly field: string | undefined;
  readonly kind: string;
  readonly named: boolean;
  readonly role: Role;
  readonly transparent: boolean;
  readonly aligned: boolean;
  readonly reshape: ((children: SyntaxNode[]) => SyntaxNode[]) | undefined;
}

/** What one of tree-sitter's nodes became. */
interface Converted {
  readonly facts: NodeFacts;
  readonly end: number;
  readonly nodes: readonly SyntaxNode[];
}

export interface Conversion {
  readonly root: SyntaxNode;
  readonly errors: Span[];
  /** By start offset: the larger subtrees, which another version of the text may share. */
  readonly reusable: ReadonlyMap<number, Converted>;
}

/** An earlier version of the text, whose unchanged subtrees need not be read again. */
export interface Precedent {
  readonly conversion: Conversion;
  readonly edits: TextEdits;
}

/** What the parser was given: the text after masking, and what was then added to it. */
interface Shown {
  readonly parsed: string;
  readonly paddings: readonly Padding[];
}

/** Shorter nodes are quicker read than looked up, unless they are statements, of which a file may have very many. */
const MIN_REUSED_LENGTH = { anywhere: 24, startingLine: 8 };
const TYPE_IDS = 2 ** 16;
const HIDDEN: NodeFacts = { kind: "hidden", named: false };
const MASKED: NodeFacts = { kind: "masked", role: "comment" };

const isSpace = (code: number): boolean => code === 32 || (code >= 9 && code <= 13);

/** Turns tree-sitter's trees for one language into ours. */
export class Converter {
  // Each question to a cursor crosses into C, so the answers are kept by id.
  private readonly known = new Map<number, KindFacts>();

  constructor(
    private readonly language: Language,
    private readonly grammar: Grammar,
  ) {}

  convert(cursor: Cursor, source: Source, shown: Shown, budget: Budget, precedent?: Precedent): Conversion {
    const { text } = source;
    const { parsed, paddings } = shown;
    const isPadded = paddings.length > 0;
    const errors: Span[] = [];
    const reusable = new Map<number, Converted>();
    /** The children read so far of every node that is still open. */
    const stack: SyntaxNode[] = [];
    let consumed = 0;

    const addToken = (facts: NodeFacts, start: number, end: number): void => {
      while (start < end && isSpace(text.charCodeAt(start))) start++;
      while (end > start && isSpace(text.charCodeAt(end - 1))) end--;
      if (start < end) stack.push(SyntaxNode.token(facts, source, start, end));
    };

    // Grammars leave some text out of their trees; it must still count.
    const addHiddenText = (until: number): void => {
      while (consumed < until) {
        if (isSpace(text.charCodeAt(consumed))) {
          consumed++;
          continue;
        }
        let end = consumed;
        while (end < until && text[end] !== "\n") end++;
        addToken(parsed[consumed] === text[consumed] ? HIDDEN : MASKED, consumed, end);
        consumed = end;
      }
    };

    const readChildren = (end: number, depth: number): SyntaxNode[] => {
      budget.checkDepth(depth);
      const floor = stack.length;
      do readNode(floor, depth);
      while (cursor.gotoNextSibling());
      cursor.gotoParent();
      if (consumed < end) addHiddenText(end);
      return stack.splice(floor);
    };

    const reuse = (facts: KindFacts, start: number, end: number): boolean => {
      const distance = precedent!.edits.distanceOf(start, end);
      if (distance === undefined) return false;
      const known = precedent!.conversion.reusable.get(start - distance);
      if (known?.facts !== facts || known.end + distance !== end) return false;
      known.nodes.forEach((node) => stack.push(node.copyInto(source, distance)));
      consumed = end;
      return true;
    };

    const readNode = (floor: number, depth: number): void => {
      const facts = this.factsAt(cursor);
      const start = isPadded ? unpadded(cursor.startIndex, paddings) : cursor.startIndex;
      const end = isPadded ? unpadded(cursor.endIndex, paddings) : cursor.endIndex;
      if (facts.kind === ERROR_KIND || (start === end && cursor.nodeIsMissing)) errors.push({ start, end });
      if (consumed < start) addHiddenText(start);
      const isLarge =
        end - start >= MIN_REUSED_LENGTH.anywhere ||
        (end - start >= MIN_REUSED_LENGTH.startingLine && source.startsLine(start));
      const isShareable = isLarge && consumed === start && !facts.transparent && !facts.aligned;
      if (isShareable && precedent && reuse(facts, start, end)) return;
      if (facts.role !== "code" || !cursor.gotoFirstChild()) {
        addToken(facts, Math.max(start, consumed), end);
        consumed = Math.max(consumed, end);
        return;
      }
      const height = stack.length;
      const errorCount = errors.length;
      const children = readChildren(end, depth + 1);
      if (!facts.transparent) addBranch(facts, facts.reshape ? facts.reshape(children) : children, stack, floor);
      else for (const child of children) stack.push(children.length === 1 ? withField(child, facts.field) : child);
      if (isShareable && !precedent && errors.length === errorCount && facts.kind !== ERROR_KIND) {
        reusable.set(start, { facts, end, nodes: stack.slice(height) });
      }
    };

    const { kind, reshape } = this.factsAt(cursor);
    if (kind === ERROR_KIND) errors.push({ start: 0, end: text.length });
    const isEmpty = !cursor.gotoFirstChild();
    if (isEmpty) addHiddenText(text.length);
    const children = isEmpty ? stack : readChildren(text.length, 1);
    return { root: SyntaxNode.root(kind, source, reshape ? reshape(children) : children), errors, reusable };
  }

  private factsAt(cursor: Cursor): KindFacts {
    const id = (cursor.currentFieldId || 0) * TYPE_IDS + cursor.nodeTypeId;
    let facts = this.known.get(id);
    if (!facts) {
      const [kind, named] = [cursor.nodeType, cursor.nodeIsNamed];
      const { comments, strings, texts, transparent, reshape } = this.grammar;
      const listedIn = (kinds: readonly string[] = []): boolean => named && kinds.includes(kind);
      facts = {
        kind,
        named,
        field: cursor.currentFieldName ?? undefined,
        role: listedIn(comments) ? "comment" : listedIn(strings) ? "string" : listedIn(texts) ? "text" : "code",
        transparent: listedIn(transparent),
        aligned: this.language.lists[kind]?.aligned === true,
        reshape: reshape && Object.hasOwn(reshape, kind) ? reshape[kind] : undefined,
      };
      this.known.set(id, facts);
    }
    return facts;
  }
}

/**
 * Grammars put a comment at the edge of a node now inside and now outside. It goes to the list it stands in.
 * The node's earlier siblings are on the stack from `floor` up.
 */
function addBranch(facts: KindFacts, children: SyntaxNode[], stack: SyntaxNode[], floor: number): void {
  let first = 0;
  let end = children.length;
  while (first < end && children[first]!.isComment) stack.push(children[first++]!);
  if (first === end) return;
  const head = children[first]!;
  while (children[end - 1]!.isComment && !(facts.aligned && children[end - 1]!.column >= head.column)) end--;
  let own = first === 0 && end === children.length ? children : children.slice(first, end);
  if (facts.aligned && head.startsLine) {
    let above = stack.length;
    const opensBlock = (node: SyntaxNode): boolean => node.isComment && node.startsLine && node.column === head.column;
    while (above > floor && opensBlock(stack[above - 1]!)) above--;
    if (above < stack.length) own = stack.splice(above).concat(own);
  }
  stack.push(SyntaxNode.branch(facts, own));
  while (end < children.length) stack.push(children[end++]!);
}

function withField(node: SyntaxNode, field: string | undefined): SyntaxNode {
  if (field === undefined) return node;
  const facts = { kind: node.kind, named: node.named, role: node.role, field };
  return node.children.length > 0
    ? SyntaxNode.branch(facts, node.children)
    : SyntaxNode.token(facts, node.source, node.start, node.end);
}

import type { Budget } from "../limits";
import type { Cursor } from "./backend";
import type { Grammar, Language } from "./language";
import { ERROR_KIND, type NodeFacts, type Role, SyntaxNode } from "./node";
import type { Source, Span } from "./source";
import type { TextEdits } from "./text-edits";

interface KindFacts {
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

/** Shorter nodes are quicker read than looked up. */
const MIN_REUSED_LENGTH = 16;

const isSpace = (code: number): boolean => code === 32 || (code >= 9 && code <= 13);

/** Turns tree-sitter's trees for one language into ours. */
export class Converter {
  // Each question to a cursor crosses into C, so the answers are kept by id.
  private readonly kinds = new Map<number, KindFacts>();
  private readonly fields = new Map<number, string | undefined>();

  constructor(
    private readonly language: Language,
    private readonly grammar: Grammar,
  ) {}

  /** `parsed` is the text as the parser saw it, after masking. */
  convert(cursor: Cursor, source: Source, parsed: string, budget: Budget, precedent?: Precedent): Conversion {
    const { text } = source;
    const errors: Span[] = [];
    const reusable = new Map<number, Converted>();
    let consumed = 0;

    const addToken = (facts: NodeFacts, start: number, end: number, into: SyntaxNode[]): void => {
      while (start < end && isSpace(text.charCodeAt(start))) start++;
      while (end > start && isSpace(text.charCodeAt(end - 1))) end--;
      if (start < end) into.push(SyntaxNode.token(facts, source, start, end));
    };

    // Grammars leave some text out of their trees; it must still count.
    const addHiddenText = (until: number, into: SyntaxNode[]): void => {
      while (consumed < until) {
        if (isSpace(text.charCodeAt(consumed))) {
          consumed++;
          continue;
        }
        let end = consumed;
        while (end < until && text[end] !== "\n") end++;
        const masked = parsed[consumed] !== text[consumed];
        addToken(masked ? { kind: "masked", role: "comment" } : { kind: "hidden", named: false }, consumed, end, into);
        consumed = end;
      }
    };

    const readChildren = (end: number, depth: number): SyntaxNode[] => {
      budget.checkDepth(depth);
      const children: SyntaxNode[] = [];
      do readNode(children, depth);
      while (cursor.gotoNextSibling());
      cursor.gotoParent();
      addHiddenText(end, children);
      return children;
    };

    const reuse = (facts: NodeFacts, start: number, end: number, into: SyntaxNode[]): boolean => {
      const distance = precedent?.edits.distanceOf(start, end);
      const known = distance === undefined ? undefined : precedent!.conversion.reusable.get(start - distance);
      if (
        !known ||
        known.end + distance! !== end ||
        known.facts.kind !== facts.kind ||
        known.facts.field !== facts.field
      )
        return false;
      for (const node of known.nodes) into.push(node.copyInto(source, distance!));
      consumed = end;
      return true;
    };

    const readNode = (into: SyntaxNode[], depth: number): void => {
      const { kind, named, role, transparent, aligned, reshape } = this.kindAt(cursor);
      const start = cursor.startIndex;
      const end = cursor.endIndex;
      const facts = { kind, named, role, field: this.fieldAt(cursor) };
      if (kind === ERROR_KIND || (start === end && cursor.nodeIsMissing)) errors.push({ start, end });
      addHiddenText(start, into);
      const isShareable = end - start >= MIN_REUSED_LENGTH && consumed === start && !transparent && !aligned;
      if (isShareable && precedent && reuse(facts, start, end, into)) return;
      if (role !== "code" || !cursor.gotoFirstChild()) {
        addToken(facts, Math.max(start, consumed), end, into);
        consumed = Math.max(consumed, end);
        return;
      }
      const siblingCount = into.length;
      const errorCount = errors.length;
      const children = readChildren(end, depth + 1);
      if (!transparent) addBranch(facts, aligned, reshape ? reshape(children) : children, into);
      else for (const child of children) into.push(children.length === 1 ? withField(child, facts.field) : child);
      if (isShareable && !precedent && errors.length === errorCount && kind !== ERROR_KIND) {
        reusable.set(start, { facts, end, nodes: into.slice(siblingCount) });
      }
    };

    const { kind, reshape } = this.kindAt(cursor);
    if (kind === ERROR_KIND) errors.push({ start: 0, end: text.length });
    const children = cursor.gotoFirstChild() ? readChildren(text.length, 1) : [];
    addHiddenText(text.length, children);
    return { root: SyntaxNode.root(kind, source, reshape ? reshape(children) : children), errors, reusable };
  }

  private kindAt(cursor: Cursor): KindFacts {
    const id = cursor.nodeTypeId;
    let facts = this.kinds.get(id);
    if (!facts) {
      const [kind, named] = [cursor.nodeType, cursor.nodeIsNamed];
      const { comments, strings, texts, transparent, reshape } = this.grammar;
      const listedIn = (kinds: readonly string[] = []): boolean => named && kinds.includes(kind);
      facts = {
        kind,
        named,
        role: listedIn(comments) ? "comment" : listedIn(strings) ? "string" : listedIn(texts) ? "text" : "code",
        transparent: listedIn(transparent),
        aligned: this.language.lists[kind]?.aligned === true,
        reshape: reshape && Object.hasOwn(reshape, kind) ? reshape[kind] : undefined,
      };
      this.kinds.set(id, facts);
    }
    return facts;
  }

  private fieldAt(cursor: Cursor): string | undefined {
    const id = cursor.currentFieldId;
    if (!id) return undefined;
    if (!this.fields.has(id)) this.fields.set(id, cursor.currentFieldName ?? undefined);
    return this.fields.get(id);
  }
}

/** Grammars put a comment at the edge of a node now inside and now outside. It goes to the list it stands in. */
function addBranch(facts: NodeFacts, aligned: boolean, children: SyntaxNode[], into: SyntaxNode[]): void {
  let first = 0;
  let end = children.length;
  while (first < end && children[first]!.isComment) into.push(children[first++]!);
  if (first === end) return;
  const head = children[first]!;
  while (children[end - 1]!.isComment && !(aligned && children[end - 1]!.column >= head.column)) end--;
  let own = first === 0 && end === children.length ? children : children.slice(first, end);
  if (aligned && into[into.length - 1]?.isComment && head.startsLine) {
    const lastOutside = into.findLastIndex((n) => !n.isComment || !n.startsLine || n.column !== head.column);
    own = into.splice(lastOutside + 1).concat(own);
  }
  into.push(SyntaxNode.branch(facts, own));
  while (end < children.length) into.push(children[end++]!);
}

function withField(node: SyntaxNode, field: string | undefined): SyntaxNode {
  if (field === undefined) return node;
  const facts = { kind: node.kind, named: node.named, role: node.role, field };
  return node.children.length > 0
    ? SyntaxNode.branch(facts, node.children)
    : SyntaxNode.token(facts, node.source, node.start, node.end);
}

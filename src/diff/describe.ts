import type { SyntaxNode } from "../syntax/node";
import type { Tree } from "../syntax/tree";
import { nodeStarting, ownerOf } from "../verify/nesting";
import { type Age, type Both, both } from "./alignment";
import { definitionsAt, namesOf, titleOf } from "./definitions";
import type { Edit, Move, Pairs } from "./edits";

const QUOTE_LENGTH = 48;
/** Past this column, the start of a line says nothing about a construct on it. */
const MINIFIED_COLUMN = 200;

function quote(text: string): string {
  const [line = "", ...more] = text.slice(0, 4 * QUOTE_LENGTH).split("\n");
  const characters = [...line.replace(/\s+/g, " ").trim()];
  const words = characters.slice(0, QUOTE_LENGTH).join("");
  const head = more.length > 0 ? words.replace(/(?<=\S)\s*[:{]$/, "").replace(/\($/, "(…)") : words;
  return `\`${head}${characters.length > QUOTE_LENGTH ? "…" : ""}\``;
}

/** A construct is known by its whole first line: a bare `{` or `do` would say nothing. */
function ownerName(owner: SyntaxNode | undefined): string {
  if (!owner) return "the top level";
  const lineStart = owner.source.lineStart(owner.line);
  const from = owner.start - lineStart > MINIFIED_COLUMN ? owner.start : lineStart;
  const text = owner.source.text.slice(from, owner.end).trimStart();
  const isHeadless = /^([)\]]|[{([]\s*\n)/.test(text) && owner.parent?.parent !== undefined;
  return isHeadless && owner.parent.line < owner.line ? ownerName(owner.parent) : quote(text);
}

export function subjectOf(tree: Tree, nodes: readonly SyntaxNode[]): string {
  const isBlock = (node: SyntaxNode): boolean =>
    tree.member(node).name === undefined && tree.listStyle(node) !== undefined && node.line < node.lastLine;
  const all = nodes.flatMap((node) => (isBlock(node) ? node.children : [node]));
  const elements = all.filter((node) => node.isElement);
  const first = elements[0] ?? all[0]!;
  const { name, noun } = tree.member(first);
  const isDefinition = name !== undefined && noun !== undefined && first.line < first.lastLine;
  // A dot or a bracket is known by what follows it.
  const text = first.named
    ? first.text
    : first.source.text.slice(first.start, first.source.lineStart(first.line + 1)).trim();
  const subject = !isDefinition
    ? quote(text)
    : ["name", "definition"].includes(noun)
      ? quote(name)
      : `${noun} ${quote(name)}`;
  return elements.length > 1 ? `${subject} and ${elements.length - 1} more` : subject;
}

export const isPunctuation = (node: SyntaxNode): boolean => node.isToken && !/[\p{L}\p{N}]/u.test(node.text);

interface Telling {
  /** The version whose text is quoted. */
  readonly quoted?: Age;
  /** The code stayed where it was, so an owner that it lost is shown right there as deleted. */
  readonly isInPlace?: boolean;
}

export class Narrator {
  constructor(
    private readonly trees: Both<Tree>,
    private readonly pairs: Pairs,
  ) {}

  /** Whether code that kept its place in the text now belongs to something else, as a reader would see it. */
  isRenested(run: readonly Move[]): boolean {
    const move = run.map((each) => this.headsOf(each)).find(Boolean);
    if (!move || isPunctuation(move.old)) return false;
    const [from, to] = [ownerOf(this.trees.old, move.old), ownerOf(this.trees.new, move.new)];
    if (this.isSameOwner(from, to)) return false;
    const isReplaced = from && to && !this.pairs.has(from) && !this.pairs.has(to);
    // Two unrelated calls often share an argument.
    const isListed = this.trees.old.listStyle(move.old.parent!)?.separator !== undefined;
    return !(isReplaced && (isListed || move.old.column === move.new.column));
  }

  /** Such as "`commit()` moved out of `for row in rows`". */
  sentence(run: readonly Move[], { quoted = "new", isInPlace = false }: Telling = {}): string {
    const heads = run.map((each) => this.headsOf(each));
    const move = heads.find(Boolean) ?? run.find(({ old }) => old.isElement) ?? run[0]!;
    // Tokens that outlived their statement stand for it, and are not counted.
    const isWhole = !heads.some(Boolean) || run.some((each) => each.new.contains(move.new));
    const subject = subjectOf(this.trees[quoted], isWhole ? run.map((each) => each[quoted]) : [move[quoted]]);
    const [from, to] = [ownerOf(this.trees.old, move.old), ownerOf(this.trees.new, move.new)];
    if (!move.old.startsLine || !move.new.startsLine || this.isSameOwner(from, to)) return `${subject} moved`;
    const encloses = (owner: SyntaxNode | undefined, other: SyntaxNode | undefined): boolean =>
      other !== undefined && (!owner || this.pairs.get(owner)?.contains(other) === true);
    if (encloses(to, from)) return `${subject} moved out of ${ownerName(from)}`;
    if (encloses(from, to) || (isInPlace && !this.pairs.has(from!))) return `${subject} moved into ${ownerName(to)}`;
    const places = both((age) => titleOf(namesOf(definitionsAt(this.trees[age], (age === "old" ? from : to)!.start))));
    const leftItsDefinition = places.old !== places.new && places.old !== "" && places.new !== "";
    const [left, entered] = [ownerName(from), ownerName(to)];
    if (left === entered) {
      return leftItsDefinition
        ? `${subject} moved from \`${places.old}\` into \`${places.new}\``
        : `${subject} moved into another ${entered}`;
    }
    return `${subject} moved from ${left} into ${entered}`;
  }

  /** For a token whose text is as it was. */
  respacing(token: SyntaxNode): string {
    return `the white space at ${quote(token.text)} has a meaning, and it changed`;
  }

  /** For tokens that are all as they were, and yet parse differently. */
  regrouping(run: readonly Edit[]): string {
    const moves = run.filter((edit) => edit.type === "move");
    const sentence = this.sentence(moves);
    return sentence.replace(/ moved$/, " is grouped differently with the code around it");
  }

  /**
   * What begins a line with the moved node, in each version. That may be a statement that was rewritten past its
   * first tokens. Undefined in the middle of a line, and where a larger node's own fate tells the story.
   */
  private headsOf(move: Move): Both<SyntaxNode> | undefined {
    if (move.old.isComment || !move.old.startsLine || !move.new.startsLine) return undefined;
    const { old, new: next } = both((age) => {
      const head = nodeStarting(this.trees[age], move[age].line);
      return move[age].named && !head?.contains(move[age]) ? move[age] : head;
    });
    if (!old || !next || (old !== move.old && this.pairs.get(old) === next)) return undefined;
    return { old, new: next };
  }

  /** Owners count as one when they open on the same line: its highlights then show what became of the one. */
  private isSameOwner(from: SyntaxNode | undefined, to: SyntaxNode | undefined): boolean {
    if (!from || !to) return from === to;
    if (this.pairs.get(from) === to) return true;
    const head = from.nodeAt(from.start);
    return this.pairs.get(head)?.line === to.line && this.pairs.get(to.nodeAt(to.start))?.line === from.line;
  }
}

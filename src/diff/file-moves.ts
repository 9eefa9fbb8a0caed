// Shows code that went from one file to another as a move, and compares it with its former self.
import type { Member } from "../language/profile";
import { SyntaxNode } from "../syntax/node";
import { Tree } from "../syntax/tree";
import type { Span } from "../text/source";
import { alignTrees } from "./align-trees";
import { type Age, AGES, type Both, both, type Change } from "./alignment";
import { Comparison } from "./comparison";
import { isDefinition } from "./definitions";
import { subjectOf } from "./describe";
import { movesBetween, type Stretch } from "./loose-code";
import { pairTrees } from "./pair-trees";
import { spansIn } from "./segments";

/** Code that came from another file, against what it was there. */
export interface EditedMove {
  readonly title: string;
  readonly comparison: Comparison;
}

interface ComparedFile {
  readonly path: string;
  readonly oldPath?: string;
  readonly comparison?: Comparison;
  readonly editedMoves?: readonly EditedMove[];
}

const spanOf = ({ nodes }: Stretch): Span => ({ start: nodes[0]!.start, end: nodes.at(-1)!.end });

/** The tree of a file, cut down to a stretch. */
class Excerpt extends Tree {
  constructor(private readonly stretch: Stretch) {
    const { tree, node, nodes } = stretch;
    const copies = nodes.map((each) => each.copyInto(each.source, 0));
    super(tree.language, SyntaxNode.root(node.parent!.kind, tree.source, copies), []);
  }

  /** A profile may look around a member, which only the whole tree allows. */
  override member(node: SyntaxNode): Member {
    return node.parent ? this.stretch.tree.member(this.originalOf(node)) : {};
  }

  private originalOf({ parent, index }: SyntaxNode): SyntaxNode {
    return (parent === this.root ? this.stretch.nodes : this.originalOf(parent!).children)[index]!;
  }
}

/** Less the folders that it shares with the file beside which it is named, where those are many. */
function seenFrom(here: string, path: string): string {
  const [own, names] = [here.split("/"), path.split("/")];
  const shared =
    names.slice(0, -1).findLastIndex((_, at) => names.slice(0, at + 1).every((name, n) => name === own[n])) + 1;
  return shared > 2 ? ["…", ...names.slice(shared)].join("/") : path;
}

function editsIn(move: Both<Stretch>): Comparison | undefined {
  const excerpts = both((age) => new Excerpt(move[age]));
  const alignment = alignTrees(excerpts, pairTrees(excerpts));
  if (alignment.changes.length === 0) return undefined;
  const lines = both((age) => ({ from: move[age].nodes[0]!.line, to: move[age].nodes.at(-1)!.lastLine + 1 }));
  return new Comparison(
    both((age) => move[age].tree.source),
    excerpts,
    alignment,
    { lines },
  );
}

function withMoves(comparison: Comparison, moves: readonly Change[]): Comparison {
  const { alignment, sources, trees, view } = comparison;
  const marks = both((age) => {
    const spans = moves.flatMap((move) => move[age] ?? []).sort((a, b) => a.start - b.start);
    return alignment.marks[age].map((mark) =>
      spansIn(spans, mark).length > 0 ? { ...mark, kind: "moved" as const } : mark,
    );
  });
  return new Comparison(sources, trees, { ...alignment, marks, changes: [...alignment.changes, ...moves] }, view);
}

/** The same files, with what moved between them. */
export function withFileMoves<File extends ComparedFile>(files: readonly File[]): readonly File[] {
  const owners = new Map(
    files.flatMap((file) => (file.comparison?.alignment.isUnpaired ? [[file.comparison, file]] : [])),
  );
  if (owners.size < 2) return files;
  const found = new Map(files.map((file) => [file, { moves: [] as Change[], editedMoves: [] as EditedMove[] }]));
  for (const move of movesBetween([...owners.keys()]).sort((a, b) => a.new.node.start - b.new.node.start)) {
    const ends = both((age) => owners.get(move[age].comparison)!);
    const pathOf = (age: Age): string => (age === "old" && ends.old.oldPath) || ends[age].path;
    const edits = editsIn(move);
    const subjects = both((age) => {
      const { tree, node, nodes } = move[age];
      return subjectOf(tree, isDefinition(tree, node) ? [node, ...nodes.filter((each) => each !== node)] : nodes);
    });
    for (const age of AGES) {
      const other = age === "old" ? "new" : "old";
      const elsewhere = { path: pathOf(other), line: move[other].nodes[0]!.line, isEdited: edits !== undefined };
      const message = `${subjects[age]} moved ${age === "old" ? "to" : "from"} ${seenFrom(pathOf(age), elsewhere.path)}:${elsewhere.line + 1}`;
      found.get(ends[age])!.moves.push({ kind: "moved", edits: [], [age]: spanOf(move[age]), message, elsewhere });
    }
    if (edits)
      found.get(ends.new)!.editedMoves.push({
        title: `edits to ${subjects.new}, from ${seenFrom(pathOf("new"), pathOf("old"))}`,
        comparison: edits,
      });
  }
  return files.map((file) => {
    const { moves, editedMoves } = found.get(file)!;
    return moves.length === 0 ? file : { ...file, comparison: withMoves(file.comparison!, moves), editedMoves };
  });
}

import { anchorOf, blanked, setsColumn, shiftedText, shiftIndentation } from "../../syntax/indentation";
import type { SyntaxNode } from "../../syntax/node";
import { indentationOf, type Span, widthOf } from "../../text/source";
import type { Tree } from "../../syntax/tree";
import { mapVersions, mergeValue, type Version, type Versions } from "../../versions";
import { type MergedToken, type Branch, type Choice, type Copy, copyOf, originOf, type Planned } from "../plan/plan";
import { spacingOf } from "./spacing";

/** The indentation that lines hang from, as set by a node that starts on `line` of the output. */
interface Anchor {
  readonly indentation: string;
  readonly line: number;
}

/** Splices source text into the text of a plan. Where the plan has a choice, it takes the `preferred` version. */
export class Renderer {
  text = "";
  /** Where the preferred option of each choice went, unless it is empty. */
  readonly chosen = new Map<Choice, Span>();
  /** Whether both sides changed one gap differently, so that the preferred version had to decide. */
  hadSpacingClash = false;
  private line = 0;

  private readonly settleClash = (): Version => {
    this.hadSpacingClash = true;
    return this.preferred;
  };

  constructor(
    private readonly trees: Versions<Tree>,
    private readonly preferred: Version,
    /** What stands on the current line so far. */
    private prefix = "",
  ) {}

  file(root: Planned): this {
    if (root.type !== "branch") return this.write(originOf(root).node.text);
    const margins = mapVersions(this.trees, ({ root: { children, text } }) => ({
      head: text.slice(0, children[0]?.start ?? 0),
      tail: children.length > 0 ? text.slice(children.at(-1)!.end) : "\n",
    }));
    this.write(mergeValue(mapVersions(margins, ({ head }) => head)));
    this.branch(root, { indentation: "", line: -1 }, true);
    return this.text === "" ? this : this.write(mergeValue(mapVersions(margins, ({ tail }) => tail)));
  }

  /** Renders some of a node's children, where the node's lines hang from `indentation`. */
  excerpt(branch: Branch, indentation: string): this {
    this.branch(branch, { indentation, line: -1 }, false);
    return this;
  }

  private write(text: string): this {
    this.text += text;
    const lineEnd = text.lastIndexOf("\n");
    if (lineEnd >= 0) this.line++;
    this.prefix = lineEnd < 0 ? this.prefix + text : text.slice(lineEnd + 1);
    return this;
  }

  private node(planned: Planned, inherited: Anchor): void {
    const { version, node } = originOf(planned);
    if (planned.type === "copy" && !node.text.includes("\n")) return void this.write(node.text);
    const hanging = inherited.line === this.line ? inherited.indentation : indentationOf(this.prefix);
    const anchor = {
      indentation: setsColumn(this.trees[version], node) ? blanked(this.prefix) : hanging,
      line: this.line,
    };
    if (planned.type === "branch") this.branch(planned, anchor, true);
    else if (planned.type === "token") this.mergedToken(planned, anchor);
    else this.copy(planned, anchor);
  }

  private copy({ version, origins }: Copy, anchor: Anchor): void {
    const [tree, node] = [this.trees[version], origins[version]!];
    const shift = { from: anchorOf(tree, node), to: anchor.indentation };
    const movesAsOne = widthOf(this.prefix) - node.column === widthOf(shift.to) - widthOf(shift.from);
    if (movesAsOne || !opensBlockOnFirstLine(tree, node)) return void this.write(shiftedText(tree, node, shift));
    // The text before the node changed length, so a block that is aligned to a token on this line must follow it.
    node.children.forEach((child, at) => {
      const gap = tree.source.text.slice(node.children[at - 1]?.end ?? child.start, child.start);
      this.write(gap.replace(/(?<=\n)[ \t]*$/, (indentation) => shiftIndentation(indentation, shift)));
      this.node(copyOf(version, child), anchor);
    });
  }

  private mergedToken({ origins, text }: MergedToken, anchor: Anchor): void {
    const shift = { from: anchorOf(this.trees.ours, origins.ours!), to: anchor.indentation };
    const isRigid = origins.ours!.role === "string";
    this.write(
      isRigid ? text : text.replace(/(?<=\n)[ \t]*(?=\S)/g, (indentation) => shiftIndentation(indentation, shift)),
    );
  }

  private branch({ origins, parts }: Branch, anchor: Anchor, isWhole: boolean): void {
    const slots = parts.flatMap((part): { child: Planned; choice?: Choice }[] =>
      part.type === "choice"
        ? part.options[this.preferred].map((child) => ({ child, choice: part }))
        : [{ child: part }],
    );
    const gaps = spacingOf(
      { trees: this.trees, parents: origins, settleClash: this.settleClash, children: slots.map(({ child }) => child) },
      anchor.indentation,
    );
    slots.forEach(({ child, choice }, at) => {
      const start = (choice && this.chosen.get(choice)?.start) ?? this.text.length;
      this.node(child, anchor);
      if (choice) this.chosen.set(choice, { start, end: this.text.length });
      if (isWhole || at < slots.length - 1) this.write(gaps[at]!);
    });
  }
}

function opensBlockOnFirstLine(tree: Tree, node: SyntaxNode): boolean {
  const lineEnd = tree.source.lineStart(node.line + 1);
  let found = false;
  node.walk((inner) => {
    if (inner.start >= lineEnd || inner.end <= lineEnd) return false;
    found ||= tree.listStyle(inner)?.aligned === true;
    return !found;
  });
  return found;
}

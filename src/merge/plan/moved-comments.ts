import type { Comparison } from "../../match/comparison";
import type { SyntaxNode } from "../../syntax/node";
import { otherSide, type Side, SIDES, type Sides, type Versions } from "../../versions";
import { withAttachments } from "../../syntax/attachments";
import { copyOf, type Planned } from "./plan";
import type { SiblingEdits } from "./sibling-edits";

/** The comments that one side put on a sibling which the other side gave another place. They go where it goes. */
export class MovedComments {
  readonly nodes = new Set<SyntaxNode>();
  private readonly before = new Map<SyntaxNode | undefined, Planned[]>();
  private readonly after = new Map<SyntaxNode | undefined, Planned[]>();

  constructor({ trees, matchings }: Comparison, rows: Versions<readonly SyntaxNode[]>, edits: Sides<SiblingEdits>) {
    const isNew = (side: Side, node: SyntaxNode): boolean => node.isComment && !matchings[side].partner(node);
    for (const side of SIDES) {
      const mover = otherSide(side);
      const wasMoved = (base: SyntaxNode | undefined): boolean =>
        base !== undefined && edits[side].kept(base) && !edits[mover].kept(base) && !!edits[mover].counterpart(base);
      for (const base of rows.base.filter((node) => node.isElement && wasMoved(node))) {
        const element = edits[side].counterpart(base)!;
        const attached = withAttachments(trees[side], element);
        const areOthersAtRest =
          attached.every((node) => isNew(side, node) || wasMoved(edits[side].counterpart(node))) &&
          !withAttachments(trees[mover], edits[mover].counterpart(base)!).some((node) => isNew(mover, node));
        if (areOthersAtRest) this.seat(side, attached, element, (node) => isNew(side, node));
      }
    }
  }

  /** Gives each new comment to the next node of the group, or at the end of a line to the element. */
  private seat(side: Side, attached: SyntaxNode[], element: SyntaxNode, isNew: (node: SyntaxNode) => boolean): void {
    let waiting: Planned[] = [];
    for (const node of attached) {
      if (isNew(node)) {
        this.nodes.add(node);
        waiting.push(copyOf(side, node));
      } else {
        this.before.set(node, waiting);
        waiting = [];
      }
    }
    this.after.set(element, waiting);
  }

  /** A sibling of the result, with the comments that came along. */
  around(planned: Planned): Planned[] {
    const own = (seats: ReadonlyMap<SyntaxNode | undefined, Planned[]>): Planned[] =>
      SIDES.flatMap((side) => seats.get(planned.origins[side]) ?? []);
    return [...own(this.before), planned, ...own(this.after)];
  }
}

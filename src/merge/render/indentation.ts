import { anchorOf, shiftIndentation } from "../../syntax/indentation";
import type { SyntaxNode } from "../../syntax/node";
import { indentationOf } from "../../text/source";
import { type Version, VERSIONS, winningSide } from "../../versions";
import { type Gap, gapBeside, lastLine, type Row } from "./gaps";
import { originOf, type Origins, type Planned } from "../plan/plan";

/** Works out the indentation of those children of a merged node that start a line. */
export class Margins {
  private readonly anchors: Partial<Record<Version, string>> = {};
  private readonly levels = new Map<string, string>();
  private origins?: Map<SyntaxNode | undefined, Origins>;

  constructor(
    private readonly row: Row,
    readonly anchor: string,
  ) {}

  /** One version's indentation, moved as the whole node moved. */
  shifted(version: Version, indentation: string): string {
    const from = (this.anchors[version] ??= anchorOf(this.row.trees[version], this.row.parents[version]!));
    return shiftIndentation(indentation, { from, to: this.anchor });
  }

  /** The text of a gap, with the indentation that its last line needs in the result, where `child` follows it. */
  indent({ version, text, before, after }: Gap, child: Planned): string {
    if (!text.includes("\n")) return text;
    const tail = lastLine(text);
    const indentation = indentationOf(tail);
    this.origins ??= new Map(
      this.row.children.flatMap(({ origins }) => VERSIONS.map((v) => [origins[v], origins] as const)),
    );
    const origins = this.origins.get(after);
    const merged =
      (before.named ? undefined : this.own(child)) ??
      (origins && this.merged(origins)) ??
      this.likeSiblings(version, indentation);
    return text.slice(0, text.length - tail.length) + merged + tail.slice(indentation.length);
  }

  /** The gap after a bracket may come from a version that has another child there. */
  private own(child: Planned): string | undefined {
    const { version, node } = originOf(child);
    const indentation = this.indentationIn(version, child.origins);
    if (indentation === undefined || !node.startsLine || child.origins.base) return undefined;
    return this.likeSiblings(version, indentation);
  }

  private indentationIn(version: Version, origins: Origins): string | undefined {
    const node = origins[version];
    if (!node || node.parent !== this.row.parents[version]) return undefined;
    const text = gapBeside(this.row, version, node, "previous")?.text;
    if (text?.includes("\n")) return indentationOf(lastLine(text));
    return node.startsLine ? node.source.prefixAt(node.start) : undefined;
  }

  /** For a child that starts a line in all three versions: the indentation of the side that changed it. */
  private merged(origins: Origins): string | undefined {
    const [base, ours, theirs] = VERSIONS.map((version) => {
      const indentation = this.indentationIn(version, origins);
      return indentation === undefined ? undefined : this.shifted(version, indentation);
    });
    if (base === undefined || ours === undefined || theirs === undefined) return undefined;
    const winner = winningSide({ base, ours, theirs });
    // If both moved it, the deeper one stays inside its parent, and does not depend on who is "ours".
    return winner ? { ours, theirs }[winner] : ours.length > theirs.length ? ours : theirs;
  }

  /** A new child goes where the siblings went that its author aligned it with. */
  private likeSiblings(version: Version, indentation: string): string {
    const key = `${version} ${indentation}`;
    if (!this.levels.has(key)) {
      let level: string | undefined;
      for (const { origins } of this.row.children) {
        if (origins[version]?.isElement && this.indentationIn(version, origins) === indentation)
          level = this.merged(origins);
        if (level !== undefined) break;
      }
      this.levels.set(key, level ?? this.shifted(version, indentation));
    }
    return this.levels.get(key)!;
  }
}

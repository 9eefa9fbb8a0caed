import type { Span } from "../../../src/text/source";
import { syntaxError } from "../../../src/verify/faults";
import type { RuleInfo } from "../../../src/language/rule";
import { BAD_DEDENT, MIXED_INDENTATION, UNEXPECTED_INDENT } from "../../common/rules";
import { NodeReader, type Pair } from "./nodes";
import { Stuck } from "./scanner";

export const MIXED_COLLECTION: RuleInfo = {
  id: "mixed-collection",
  family: "malformed",
  description: "List items, keys and bare values stand in the same column of one block.",
};

const NOT_AN_ITEM = "this line stands among list items but does not start with `-`";
const OPENS_NOTHING = "this line is indented, but the line above opens no block";

/** A key that was read, and the `:` after it is next. */
interface Key {
  readonly start: number;
  readonly scalar: Span | undefined;
}

/** Reads documents and their block collections. After a fault it goes on at the next entry. */
export class BlockReader extends NodeReader {
  /** Text that was passed over after a fault. */
  readonly unread: Span[] = [];
  /** The column of the list that ended last. */
  private closedSequence = -1;

  stream(): void {
    for (this.skipGap(); this.at < this.text.length;) {
      if (this.atDocumentEnd) {
        this.document = this.at;
        this.take(this.at + 3);
      } else if (this.column === 0 && this.character === "%") this.skipLine();
      else this.root();
    }
  }

  private root(): void {
    const { column, character } = this;
    let start = this.at;
    this.recovering(0, start, () => this.node(-1));
    while (!this.atDocumentEnd && !(this.column === 0 && this.character === "%")) {
      const from = start;
      start = this.at;
      const stuck =
        character === "-" && this.column === column
          ? new Stuck(MIXED_COLLECTION, start, NOT_AN_ITEM)
          : this.strayLine(from);
      this.recovering(0, start, () => this.node(-1));
      this.report(stuck, this.text.lastIndexOf("\n", Math.max(start - 2, from)) + 1);
    }
  }

  private report({ rule, at, message }: Stuck, blockStart: number): void {
    const lineEnd = this.sees(/[\r\n]|$/g, at)!.index;
    const block = { start: Math.min(blockStart, at), end: Math.max(this.tokenEnd, lineEnd) };
    this.faults.push({ rule, message, start: at, end: lineEnd, block });
  }

  /** Runs `read`. If it gets stuck, reports that and moves on to the next line at or before `column`. */
  private recovering(column: number, start: number, read: () => void): void {
    try {
      read();
    } catch (error) {
      if (!(error instanceof Stuck)) throw error;
      const from = this.at;
      do this.skipLine();
      while (this.column > column && !this.atDocumentEnd);
      this.unread.push({ start: from, end: this.at });
      this.report(error, start);
    }
  }

  /** Why the text here cannot follow the entry that starts at `entryStart`. */
  private strayLine(entryStart: number): Stuck {
    if (!this.startsLine) return this.unexpected();
    const above = this.text.lastIndexOf("\n", Math.max(this.tokenEnd - 1, entryStart)) + 1;
    const aboveColumn = this.sees(/[- ]*/y, above)![0].length;
    if (this.column > aboveColumn) return new Stuck(UNEXPECTED_INDENT, this.at, OPENS_NOTHING);
    if (this.closedSequence === this.column) return new Stuck(MIXED_COLLECTION, this.at, NOT_AN_ITEM);
    return new Stuck(BAD_DEDENT, this.at, "this line is in the column of no enclosing block");
  }

  private refuseTabs(): void {
    if (!this.startsLine || !this.text.slice(this.lineStart, this.at).includes("\t")) return;
    throw new Stuck(MIXED_INDENTATION, this.at, "this line is indented with a tab");
  }

  /**
   * Reads the node, if any, that belongs to an entry at `indent`. After `-` or `?` a collection may start on the same
   * line; as the value of a key, a list may stand in the key's column.
   */
  private node(indent: number, after?: "item" | "key"): void {
    if (this.atDocumentEnd) return;
    const { column, startsLine, lineStart, at } = this;
    const isItem = this.atIndicator("-");
    const mayShareColumn = (isItem && after === "key") || this.character === "|" || this.character === ">";
    if (startsLine && column < indent + Number(!mayShareColumn)) return;
    this.refuseTabs();
    const mayNest = startsLine || after === "item";
    if (isItem || this.atIndicator("?") || this.atIndicator(":")) {
      if (!mayNest) throw this.unexpected();
      return isItem ? this.sequence(column) : this.mapping(column);
    }
    const hasProperties = this.properties();
    if (hasProperties && (this.startsLine || this.atDocumentEnd)) return this.node(indent, after);
    if (this.blockScalar(indent)) return;
    const scalar = hasProperties && this.atIndicator(":") ? undefined : this.content(indent, false);
    if (this.startsLine || !this.atIndicator(":")) return;
    if (this.lineStart > lineStart) throw this.keyInValue(column, startsLine);
    if (!mayNest) throw this.unexpected();
    this.mapping(column, { start: at, scalar });
  }

  /** A value ran on into a line that holds a key. */
  private keyInValue(valueColumn: number, valueStartsLine: boolean): Stuck {
    const keyStart = this.lineStart + this.sees(/ */y, this.lineStart)![0].length;
    return valueStartsLine && keyStart - this.lineStart <= valueColumn
      ? new Stuck(MIXED_COLLECTION, keyStart, "this key stands in a block that starts as a bare value")
      : new Stuck(UNEXPECTED_INDENT, keyStart, OPENS_NOTHING);
  }

  /** Reads the entries of a collection at `column` for as long as `goesOn`. */
  private entries(column: number, start: number, entry: () => void, goesOn: () => boolean): void {
    const read = (): void => {
      this.refuseTabs();
      entry();
      if (!this.atDocumentEnd && (!this.startsLine || this.column > column)) {
        this.refuseTabs();
        throw this.strayLine(start);
      }
    };
    do {
      this.recovering(column, start, read);
      start = this.at;
    } while (!this.atDocumentEnd && this.column === column && goesOn());
  }

  private sequence(column: number): void {
    const item = (): void => {
      this.take(this.at + 1);
      this.node(column, "item");
    };
    this.entries(column, this.at, item, () => this.atIndicator("-"));
    this.closedSequence = column;
  }

  private key(column: number): Key {
    const { at: start, lineStart } = this;
    if (this.atIndicator("-")) throw new Stuck(MIXED_COLLECTION, start, "this list item stands among keys");
    const hasProperties = this.properties();
    const isEmpty = hasProperties && (this.startsLine || this.atIndicator(":"));
    const scalar = isEmpty ? undefined : this.content(Infinity, false);
    if (this.lineStart === lineStart && this.atIndicator(":")) return { start, scalar };
    if (this.lineStart === lineStart && this.character) throw this.unexpected();
    this.at = start;
    this.lineStart = start - column;
    throw new Stuck(MIXED_COLLECTION, start, "this line stands among keys but has no `:`");
  }

  private mapping(column: number, first?: Key): void {
    const pairs: Pair[] = [];
    const pair = (): void => {
      if (!first && this.atIndicator("?")) return this.explicitPair(column);
      if (!first && this.atIndicator(":")) throw new Stuck(syntaxError, this.at, "this `:` has no key");
      const { start, scalar } = first ?? this.key(column);
      first = undefined;
      this.take(this.at + 1);
      this.node(column, "key");
      if (scalar) pairs.push({ start, end: this.tokenEnd, key: scalar });
    };
    this.entries(column, first?.start ?? this.at, pair, () => this.character !== "%");
    if (pairs.length > 1) this.mappings.push(pairs);
  }

  private explicitPair(column: number): void {
    this.take(this.at + 1);
    this.node(column, "item");
    if (!this.startsLine || this.column !== column || !this.atIndicator(":")) return;
    this.take(this.at + 1);
    this.node(column, this.startsLine ? "key" : "item");
  }
}

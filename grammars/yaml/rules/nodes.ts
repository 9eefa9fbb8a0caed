import type { Span } from "../../../src/text/source";
import { syntaxError } from "../../../src/verify/faults";
import type { RuleFault } from "../../../src/language/rule";
import { UNBALANCED_BRACKET } from "../../common/rules";
import { Scanner, Stuck } from "./scanner";

/** An anchor or an alias, with the start of its document. */
export interface Label extends Span {
  readonly name: string;
  readonly isAnchor: boolean;
  readonly document: number;
}

export interface Pair extends Span {
  readonly key: Span;
}

const LABEL = /[&*]([^\s,[\]{}]*[^\s,[\]{}:])/y;
const TAG = /!(?:<[^\s>]*>|[^\s,[\]{}]*)/y;
/** `{{ value }}` and `<%= value %>` of a template engine. As YAML, the first would be a mapping with a mapping key. */
const PLACEHOLDER = /(?:\{\{|<%)(?:(?!\}\}|%>)[^\n]){0,500}(?:\}\}|%>)/y;

/** Reads the nodes that do not depend on indentation, and notes what the rules ask about. */
export class NodeReader extends Scanner {
  readonly faults: RuleFault[] = [];
  readonly labels: Label[] = [];
  /** The pairs of each mapping whose keys are scalars. */
  readonly mappings: Pair[][] = [];
  document = 0;
  /** The file is input to a template engine, and only its output need be YAML. */
  isTemplate = false;

  unexpected(): Stuck {
    const message = this.character ? `this \`${this.character}\` cannot stand here` : "the text breaks off here";
    return new Stuck(syntaxError, this.at, message);
  }

  private label(): boolean {
    const match = this.sees(LABEL);
    if (!match) return false;
    const [start, end] = [this.at, this.at + match[0].length];
    this.labels.push({ start, end, name: match[1]!, isAnchor: this.character === "&", document: this.document });
    this.take(end);
    return true;
  }

  /** Reads an anchor and a tag, as far as the end of the line, and says whether there was either. */
  properties(): boolean {
    let seen = "";
    for (let mark = this.character; (mark === "&" || mark === "!") && !seen.includes(mark); mark = this.character) {
      if (mark === "!") this.take(this.at + this.sees(TAG)![0].length);
      else if (!this.label()) throw this.unexpected();
      seen += mark;
      if (this.startsLine) break;
    }
    return seen !== "";
  }

  /** A scalar, an alias or a bracketed collection. Gives the span of a scalar. */
  content(indent: number, inFlow: boolean): Span | undefined {
    const { character } = this;
    if (character === '"' || character === "'") return this.quoted(character);
    if (this.placeholder(inFlow)) return undefined;
    if (character === "[" || character === "{") this.collection(character === "[" ? "]" : "}");
    else if (character !== "*" || !this.label()) {
      const scalar = this.plain(indent, inFlow);
      if (!scalar) throw this.unexpected();
      return scalar;
    }
    return undefined;
  }

  private placeholder(inFlow: boolean): boolean {
    if ((this.character !== "{" && this.character !== "<") || !this.sees(PLACEHOLDER)) return false;
    const end = PLACEHOLDER.lastIndex;
    // It may stand for a key, or for whole lines.
    this.isTemplate ||=
      !inFlow && this.faults.length === 0 && (this.startsLine || this.sees(/[^\n#]*:\s/y, end) !== null);
    if (inFlow) this.take(end);
    else this.skipLine();
    return true;
  }

  private flowNode(): Span | undefined {
    let hasProperties = false;
    while (this.properties()) hasProperties = true;
    return hasProperties && ",]}:".includes(this.character) ? undefined : this.content(-1, true);
  }

  private collection(closer: string): void {
    const { at: opener, lineStart } = this;
    const pairs: Pair[] = [];
    this.take(opener + 1);
    try {
      while (this.character !== closer) {
        this.flowEntry(pairs, closer);
        if (this.character === ",") this.take(this.at + 1);
        else if (this.character !== closer) throw this.unexpected();
      }
    } catch (error) {
      const isCutOff = error instanceof Stuck && error.rule === syntaxError && this.lineStart > lineStart;
      if (!isCutOff || this.text.includes(closer, this.at)) throw error;
      throw new Stuck(UNBALANCED_BRACKET, opener, `this \`${this.text[opener]}\` is never closed`);
    }
    this.take(this.at + 1);
    if (closer === "}") this.mappings.push(pairs);
  }

  private flowEntry(pairs: Pair[], closer: string): void {
    if (this.atDocumentEnd) throw this.unexpected();
    const isExplicit = this.atIndicator("?");
    if (isExplicit) this.take(this.at + 1);
    const { at: start, lineStart } = this;
    const key = this.atIndicator(":") ? undefined : this.flowNode();
    if (this.character === ":") {
      if (!isExplicit && this.lineStart > lineStart) throw this.unexpected();
      this.take(this.at + 1);
      if (!`,${closer}`.includes(this.character)) this.flowNode();
    }
    if (key) pairs.push({ start, end: this.tokenEnd, key });
  }
}

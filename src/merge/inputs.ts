import type { Budget } from "../limits";
import { Comparison } from "../match/comparison";
import type { Parser } from "../syntax/parser";
import type { Source } from "../text/source";
import type { Tree } from "../syntax/tree";
import { eachSide, eachVersion, type Sides, type Version, type Versions } from "../versions";
import type { Inputs } from "../verify/inputs";
import { LineMap } from "../verify/line-map";
import type { MergeTexts } from "./texts";

/** The three texts of a merge, and what is worked out from them. Nothing is parsed until it is asked for. */
export class MergeInputs implements Inputs {
  readonly sources: Versions<Source>;
  private readonly trees: Partial<Record<Version, Tree>> = {};
  private first?: Tree;
  private candidate?: Tree;
  private compared?: Comparison;
  private mapped?: Sides<LineMap>;

  constructor(
    readonly texts: MergeTexts,
    readonly parser: Parser,
    readonly budget: Budget,
  ) {
    this.sources = texts.sources;
  }

  /** Parses a candidate for the result. The latest one is kept, as several checks ask for it in turn. */
  readonly parse = (text: string): Tree => {
    if (this.candidate?.source.text !== text) this.candidate = this.parseAnew(this.texts.sourceOf(text));
    return this.candidate;
  };

  private parseAnew(source: Source): Tree {
    const tree = this.parser.parse(source, this.budget, this.first);
    this.first ??= tree;
    return tree;
  }

  /** Whether a version is parsed already, which makes the others cheap. */
  get isParsed(): boolean {
    return this.first !== undefined;
  }

  tree(version: Version): Tree {
    return (this.trees[version] ??= this.parseAnew(this.sources[version]));
  }

  get comparison(): Comparison {
    this.first ??= Object.assign(this.trees, this.parser.parseVersions(this.sources, this.budget)).base;
    return (this.compared ??= new Comparison(
      eachVersion((version) => this.tree(version)),
      this.budget,
    ));
  }

  /** From each side's lines to the base's. */
  get toBase(): Sides<LineMap> {
    return (this.mapped ??= eachSide(
      (side) => new LineMap(this.sources[side].lines, this.sources.base.lines, this.parser.language),
    ));
  }
}

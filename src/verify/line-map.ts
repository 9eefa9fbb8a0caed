import { alignLines } from "../text/lines";
import { alignSequences, type Hunk, hunksOf } from "../text/sequence";
import type { Range } from "../text/three-way";
import { unmarked } from "../syntax/indentation";
import type { Language } from "../language/profile";

/** Which lines of one text are which lines of another. */
export class LineMap {
  /** The stretches that differ in any way. */
  readonly hunks: readonly Hunk[];
  private readonly forward: Int32Array;
  private readonly backward: Int32Array;

  constructor(
    private readonly lines: readonly string[],
    private readonly others: readonly string[],
    language: Language,
  ) {
    const forward = (this.forward = alignLines(lines, others));
    this.hunks = hunksOf(forward, others.length);
    const trimmed = (all: readonly string[], from: number, to: number): string[] =>
      all.slice(from, to).map((line) => unmarked(language, line).trim());
    for (const { from, to, otherFrom, otherTo } of this.hunks) {
      if (from === to || otherFrom === otherTo) continue;
      const reindented = alignSequences(trimmed(lines, from, to), trimmed(others, otherFrom, otherTo));
      reindented.forEach((other, line) => other >= 0 && (forward[from + line] = otherFrom + other));
    }
    this.backward = new Int32Array(others.length).fill(-1);
    for (let line = 0; line < forward.length; line++) if (forward[line]! >= 0) this.backward[forward[line]!] = line;
  }

  /** The same line in the other text, re-indented or not. */
  at(line: number): number | undefined {
    const other = this.forward[line] ?? -1;
    return other < 0 ? undefined : other;
  }

  back(other: number): number | undefined {
    const line = this.backward[other] ?? -1;
    return line < 0 ? undefined : line;
  }

  exactlyAt(line: number): number | undefined {
    const other = this.at(line);
    return other !== undefined && this.lines[line] === this.others[other] ? other : undefined;
  }

  /** Whether `line` stands where `other` stood, and neither is found in the other text. */
  isRewritten(line: number, other: number): boolean {
    const { from, to } = this.project(line, line);
    return this.at(line) === undefined && this.back(other) === undefined && from <= other && other < to;
  }

  /** The line of this text that stands where a line of the other does, or did. */
  projectBack(other: number): number {
    return this.back(other) ?? this.hunks.find(({ otherTo }) => other < otherTo)?.from ?? 0;
  }

  /** The lines of the other text that stand where lines `first` to `last` do. It may be empty. */
  project(first: number, last: number): Range {
    let [above, below] = [first - 1, last + 1];
    while (above >= 0 && this.forward[above]! < 0) above--;
    while (below < this.forward.length && this.forward[below]! < 0) below++;
    return {
      from: this.at(first) ?? (this.forward[above] ?? -1) + 1,
      to: (this.at(last) ?? (this.forward[below] ?? this.others.length) - 1) + 1,
    };
  }
}

// An entry holds whole texts. Here they are cut into the places that a person can read and decide one by one.
import { mergeContents } from "../git/merge-file";
import { FileForm } from "../merge/file-form";
import type { Note } from "../merge/result";
import { asBuffer } from "../syntax/encoding";
import { takingSide } from "../text/markers";
import { diffSequences } from "../text/sequence";
import { clusterHunks, type Range } from "../text/three-way";
import { eachVersion, mapVersions, type Versions } from "../versions";
import type { Entry } from "./record";
import { type Units, unitsOf } from "./units";

export type Outcome = "resolved" | "repaired" | "suggested" | "flagged" | "left";

/** One stretch of a file. */
export interface Place {
  /** In the units of the text that offside wrote. */
  readonly range: Range;
  /** In that text, from 1. */
  readonly line: number;
  /** Git's text of it, with the base in its conflicts. */
  readonly git: string;
  /** Where there is a conflict, the stretch as it is if one version is taken. */
  readonly sides?: Versions<string> | undefined;
  /** What offside wrote or suggests. Absent where it offers only markers. */
  readonly result?: string | undefined;
  /** The lines around it. */
  readonly before: string;
  readonly after: string;
}

export interface Decision {
  readonly outcome: Outcome;
  readonly line?: number | undefined;
  readonly notes: readonly Note[];
  /** Several where they stand or fall together, as when an edit is carried to moved code. */
  readonly places: readonly Place[];
}

/** A stretch of the text that offside wrote (`base`), git's (`ours`) and the suggested one (`theirs`). */
type Stretch = Versions<Range>;

const CONTEXT_LINES = 2;

export class ReviewedFile {
  readonly decisions: readonly Decision[];
  private readonly form: FileForm | undefined;
  private readonly written: Units;
  private readonly git: Units;
  private readonly suggested: Units;

  constructor(readonly entry: Entry) {
    const { versions, result, markers } = entry;
    this.form = FileForm.of(versions);
    this.written = unitsOf(this.read(result.content), markers.size);
    this.suggested = unitsOf(this.read((result.suggested ?? result).content), markers.size);
    this.git = unitsOf(this.gitText(), markers.size, "git");
    this.decisions = this.withNotes(this.grouped(this.stretches()));
  }

  private read(content: Uint8Array): string {
    return this.form?.read(content) ?? "";
  }

  /** Git's merge again in the style that shows the base. */
  private gitText(): string {
    const { git, markers } = this.entry;
    if (!this.form || git.conflicts === 0) return this.read(git.content);
    const again = mergeContents(mapVersions(this.form.texts, asBuffer), { ...markers, style: "diff3" });
    return again.conflicts > 0 || this.form.hidesText ? asBuffer(again.content).toString() : this.read(git.content);
  }

  private hasConflict({ base, ours }: Stretch): boolean {
    return this.written.hasConflict(base) || this.git.hasConflict(ours);
  }

  /** Where the three texts differ. A difference just beside a conflict, such as a separator, belongs to it. */
  private stretches(): Stretch[] {
    const [ours, theirs] = [this.git, this.suggested].map(({ keys }) => diffSequences(this.written.keys, keys));
    const stretches: Stretch[] = [];
    for (const { ranges } of clusterHunks({ ours: ours!, theirs: theirs! })) {
      const last = stretches.at(-1);
      const isNear = last && ranges.base.from - last.base.to <= CONTEXT_LINES;
      if (!isNear || (this.hasConflict(last) && this.hasConflict(ranges))) stretches.push(ranges);
      else stretches[stretches.length - 1] = eachVersion((v) => ({ from: last[v].from, to: ranges[v].to }));
    }
    return stretches;
  }

  private outcomeOf({ base, theirs }: Stretch): Outcome {
    const { status } = this.entry.result;
    const isSame = (a: readonly string[], b: readonly string[]): boolean => a.join("") === b.join("");
    if (!isSame(this.written.keys.slice(base.from, base.to), this.suggested.keys.slice(theirs.from, theirs.to))) {
      return "suggested";
    }
    if (this.written.hasConflict(base)) return status === "flagged" ? "flagged" : "left";
    return status === "repaired" ? "repaired" : "resolved";
  }

  private placeOf(stretch: Stretch, outcome: Outcome): Place {
    const { base: range, ours, theirs } = stretch;
    const git = this.git.text(ours);
    const marked = this.git.hasConflict(ours) ? git : this.written.text(range);
    const context = (from: number, to: number): string =>
      this.written.hasConflict({ from: Math.max(from, 0), to }) ? "" : this.written.text({ from, to });
    return {
      range,
      line: this.written.lineOf(range.from),
      git,
      sides: this.hasConflict(stretch) ? eachVersion((v) => takingSide(marked, v, this.entry.markers.size)) : undefined,
      result: outcome === "left" || outcome === "flagged" ? undefined : this.suggested.text(theirs),
      before: context(range.from - CONTEXT_LINES, range.from),
      after: context(range.to, range.to + CONTEXT_LINES),
    };
  }

  /** A change away from every conflict may belong to any of the resolutions, so none of them can be undone alone. */
  private grouped(stretches: readonly Stretch[]): Omit<Decision, "notes">[] {
    const single = stretches.map((stretch) => {
      const outcome = this.outcomeOf(stretch);
      const place = this.placeOf(stretch, outcome);
      return { outcome, line: place.line, places: [place] };
    });
    const offered = single.filter(({ places }) => places[0]!.result !== undefined);
    const conflicted = offered.filter(({ places }) => places[0]!.sides);
    if (conflicted.length === 0 || conflicted.length === offered.length) return single;
    const outcome = offered.some((one) => one.outcome === "suggested") ? "suggested" : "resolved";
    const whole = { outcome, line: conflicted[0]!.line, places: offered.flatMap(({ places }) => places) } as const;
    return [whole, ...single.filter((one) => !offered.includes(one))].sort((a, b) => a.line - b.line);
  }

  /** Each note goes to the nearest decision of its own sort, or else to the nearest. */
  private withNotes(bare: readonly Omit<Decision, "notes">[]): Decision[] {
    const { status, resolutions, suggestions, refusals, findings } = this.entry.result;
    const decisions = bare.map((decision) => ({ ...decision, notes: [] as Note[] }));
    const faults = findings
      .filter(({ severity }) => status === "flagged" && severity === "error")
      .map(({ line, message, causes, rule }) => ({
        line,
        message: `${causes?.length ? `${causes.join(", ")}; ` : ""}${message} [${rule}]`,
      }));
    const sorts: [Outcome, readonly Note[]][] = [
      [status === "repaired" ? "repaired" : "resolved", resolutions],
      ["suggested", suggestions],
      ["left", refusals],
      ["flagged", faults],
    ];
    for (const [outcome, notes] of sorts) {
      for (const note of notes) {
        const distance = ({ places }: Decision): number =>
          Math.min(...places.map((place) => this.distance(place, note.line ?? 1)));
        const own = decisions.filter((decision) => decision.outcome === outcome);
        const [nearest] = (own.length > 0 ? own : [...decisions]).sort((a, b) => distance(a) - distance(b));
        if (nearest) nearest.notes.push(note);
        else decisions.push({ outcome, places: [], notes: [note] });
      }
    }
    // One fault can have markers at two places, such as a removed import and its new use.
    for (const { outcome, notes } of decisions) {
      if (outcome !== "flagged" || notes.length > 0) continue;
      notes.push(faults.length === 1 ? faults[0]! : { message: "part of a fault at another place in this file" });
    }
    return decisions;
  }

  private distance({ range, line }: Place, to: number): number {
    return Math.max(line - to, to - Math.max(this.written.lineOf(range.to) - 1, line), 0);
  }

  /** `content` with new texts at the places of a decision; undefined if one of them is no longer as offside wrote it. */
  replaced(content: Uint8Array, { places }: Decision, texts: readonly string[]): Buffer | undefined {
    const now = unitsOf(this.read(content), this.entry.markers.size);
    const edits = diffSequences(this.written.keys, now.keys);
    const units = [...now.texts];
    for (const [at, { range }] of [...places.entries()].reverse()) {
      const isGap = range.from === range.to;
      const meets = ({ from, to }: Range): boolean =>
        isGap ? from <= range.to && range.from <= to : from < range.to && range.from < to;
      if (edits.some(meets)) return undefined;
      const last = edits.findLast(({ to }) => to <= range.from);
      units.splice(range.from + (last ? last.otherTo - last.to : 0), range.to - range.from, texts[at] ?? "");
    }
    return this.form?.write(units.join(""));
  }

  /** Whether the places of a decision are still as offside wrote them. */
  isOpen(content: Uint8Array, decision: Decision): boolean {
    return this.replaced(content, decision, []) !== undefined;
  }

  hasConflicts(content: Uint8Array): boolean {
    const units = unitsOf(this.read(content), this.entry.markers.size);
    return units.hasConflict({ from: 0, to: units.texts.length });
  }
}

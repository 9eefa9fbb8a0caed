import type { Language } from "../language/profile";
import { Source } from "../text/source";
import { mapVersions, SIDES, type Versions } from "../versions";
import { abridge, type Abridged } from "../verify/screen/abridge";
import { changesMeet } from "../verify/screen/meeting";

/** The three texts of a merge, and what can be told from them without a parser. */
export class MergeTexts {
  readonly sources: Versions<Source>;
  private draft?: Source;
  private readonly briefs = new WeakMap<Source, Abridged | undefined>();

  constructor(
    texts: Versions<string>,
    readonly language: Language,
    private readonly read = (text: string): Source => new Source(text),
  ) {
    this.sources = mapVersions(texts, read);
  }

  /** The source of a candidate for the result. All checks share it, and so its lines and their alignments. */
  sourceOf(text: string): Source {
    if (this.draft?.text !== text) this.draft = this.read(text);
    return this.draft;
  }

  /** The three texts and a merge of them, less what that merge cannot have harmed; undefined if that cannot be told. */
  abridged(text: string): Abridged | undefined {
    const [merged, { skimming, scopes }] = [this.sourceOf(text), this.language];
    if (!this.briefs.has(merged)) {
      const isShallow = skimming && !(scopes && changesMeet(this.sources, merged, skimming));
      this.briefs.set(merged, isShallow ? abridge(this.sources, merged, skimming) : undefined);
    }
    return this.briefs.get(merged);
  }
}

/**
 * Whether all that a merge can have harmed stands as one side wrote it. Any fault is then that side's own, so there is
 * no need even to load a parser.
 */
export function isOneSided(texts: MergeTexts, text: string): boolean {
  if (SIDES.some((side) => texts.sources[side].text === text)) return true;
  const brief = texts.abridged(text);
  return brief !== undefined && SIDES.some((side) => brief[side] === brief.merged);
}

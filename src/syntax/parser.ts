import { Budget } from "../limits";
import { eachSide, mapVersions, type Versions } from "../versions";
import { type Backend, type BackendName, loadBackend, type Parsed } from "./backend";
import { type Conversion, convert } from "./convert";
import { openUnshared } from "./folding";
import { Kinds } from "./kinds";
import type { Grammar, Language } from "../language/profile";
import { padded } from "./padding";
import { Source } from "../text/source";
import { TextEdits } from "./text-edits";
import { Tree } from "./tree";

export interface Parser {
  readonly language: Language;
  readonly backend: BackendName | "outline";
  /** `like` is a parsed version of the same file. The result comes sooner, and may share its folded nodes. */
  parse(text: string | Source, budget?: Budget, like?: Tree): Tree;
  /** Parses the versions of a merge, and folds what they share. Further texts can be parsed `like` the base. */
  parseVersions(sources: Versions<Source>, budget: Budget): Versions<Tree>;
  /** Parses two versions, and may seal the items that lie more than `margin` lines from any difference. */
  parseChange(old: Source, next: Source, margin: number, budget: Budget): [Tree, Tree];
}

/** A text from which later versions can be derived. */
interface Model {
  readonly tree: Tree;
  readonly parsed: Parsed;
  readonly conversion: Conversion;
  readonly sideEdits: ReadonlyMap<Source, TextEdits>;
  readonly isPadded: boolean;
  /** Its folded nodes may need `parsed` for as long as they live. */
  readonly isFolded: boolean;
}

/** A merge works on a whole text and on an abridged one. */
const MOST_MODELS = 2;

const loaded = new WeakMap<Language, Promise<Parser>>();

/** The parser of a language. Its grammar is loaded on first use. */
export function loadParser(language: Language): Promise<Parser> {
  let parser = loaded.get(language);
  // Native trees are freed only when the event loop turns, which a caller's loop of awaits would never let it do.
  if (parser) return new Promise((resolve) => setImmediate(resolve, parser!));
  loaded.set(language, (parser = createParser(language)));
  return parser;
}

const sourceOf = (text: string | Source): Source => (typeof text === "string" ? new Source(text) : text);

export async function createParser(language: Language, backendName?: BackendName): Promise<Parser> {
  const { reader } = language;
  if (!("read" in reader)) return grammarParser(language, reader, await loadBackend(reader, backendName));
  const parse = (text: string | Source, budget = new Budget()): Tree => {
    const { root, errors } = reader.read(sourceOf(text), budget);
    return new Tree(language, root, errors);
  };
  return {
    language,
    backend: "outline",
    parse,
    parseVersions: (sources, budget) => mapVersions(sources, (source) => parse(source, budget)),
    parseChange: (old, next, _margin, budget) => [parse(old, budget), parse(next, budget)],
  };
}

function grammarParser(language: Language, grammar: Grammar, backend: Backend): Parser {
  const kinds = new Kinds(language, grammar);
  // An edit within a line moves all that follows it there to another column.
  const heedsColumns = language.offside || Object.values(language.lists).some(({ aligned }) => aligned);
  const recent: Model[] = [];

  const parse = (
    source: Source,
    budget: Budget,
    like?: Tree,
    sides: readonly Source[] = [],
    sealsBeyond?: number,
  ): Tree => {
    const masked = grammar.mask?.(source.text) ?? source.text;
    const paddings = grammar.padding?.(masked) ?? [];
    const shown = padded(masked, paddings);
    // Masking hides differences from the parser that the trees must still show.
    const isPlain = masked === source.text;
    const model = isPlain ? recent.find(({ tree }) => tree === like) : undefined;
    const precedent = model && {
      conversion: model.conversion,
      edits: model.sideEdits.get(source) ?? new TextEdits(model.tree.source, source, !heedsColumns),
    };
    const isPadded = paddings.length > 0;
    // The edits count in the texts themselves, so with padding only our own nodes can be reused.
    const parsed =
      precedent && !isPadded && !model.isPadded
        ? model.parsed.derive(shown, precedent.edits.edits, budget)
        : backend.parse(shown, budget);
    const sideEdits = new Map(sides.map((side) => [side, new TextEdits(source, side, !heedsColumns)]));
    const folding =
      isPlain && sides.length > 0 && !parsed.hasError
        ? { parsed, edits: [...sideEdits.values()], sealsBeyond }
        : undefined;
    const conversion = parsed.read((cursor) =>
      convert(cursor, { kinds, source, masked, paddings, budget, precedent, folding }),
    );
    const tree = new Tree(language, conversion.root, conversion.errors);
    if (model || !isPlain) parsed.release();
    else if (
      recent.unshift({
        tree,
        parsed,
        conversion,
        sideEdits,
        isPadded,
        isFolded: folding !== undefined && sealsBeyond === undefined,
      }) > MOST_MODELS
    ) {
      const oldest = recent.pop()!;
      if (!oldest.isFolded) oldest.parsed.release();
    }
    return tree;
  };
  return {
    language,
    backend: backend.name,
    parse: (text, budget = new Budget(), like) => parse(sourceOf(text), budget, like),
    parseVersions(sources, budget) {
      const base = parse(sources.base, budget, undefined, [sources.ours, sources.theirs]);
      const { ours, theirs } = eachSide((side) => parse(sources[side], budget, base));
      openUnshared(base.root, [ours.root, theirs.root]);
      return { base, ours, theirs };
    },
    parseChange(old, next, margin, budget) {
      const first = parse(old, budget, undefined, [next], margin);
      return [first, parse(next, budget, first)];
    },
  };
}

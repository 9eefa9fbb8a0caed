import { Budget } from "../limits";
import { type Backend, type BackendName, type Cursor, loadBackend } from "./backend";
import { type Conversion, convert } from "./convert";
import type { Folding } from "./folding";
import { Kinds } from "./kinds";
import type { Grammar, Language } from "./language";
import { padded } from "./padding";
import { Source } from "./source";
import { TextEdits } from "./text-edits";
import { Tree } from "./tree";

export interface Parser {
  readonly language: Language;
  readonly backend: BackendName | "outline";
  /** `like` is a parsed version of the same file. It changes nothing in the result, which comes sooner. */
  parse(text: string | Source, budget?: Budget, like?: Tree): Tree;
  /** Parses the base of a merge, and folds what the sides left alone. They must then be parsed `like` it. */
  parseBase(base: Source, sides: readonly Source[], budget: Budget): Tree;
}

const loaded = new WeakMap<Language, Promise<Parser>>();

/** The parser of a language. Its grammar is loaded on first use. */
export function loadParser(language: Language): Promise<Parser> {
  let parser = loaded.get(language);
  if (!parser) loaded.set(language, (parser = createParser(language)));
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
  return { language, backend: "outline", parse, parseBase: (base, _sides, budget) => parse(base, budget) };
}

function grammarParser(language: Language, grammar: Grammar, backend: Backend): Parser {
  const kinds = new Kinds(language, grammar);
  // An edit within a line moves all that follows it there to another column.
  const heedsColumns = language.offside || Object.values(language.lists).some(({ aligned }) => aligned);
  let last: { tree: Tree; isPlain: boolean; conversion: Conversion; edits: Map<Source, TextEdits> } | undefined;

  const parse = (source: Source, budget: Budget, like?: Tree, sides: readonly Source[] = []): Tree => {
    const parsed = grammar.mask?.(source.text) ?? source.text;
    const paddings = grammar.padding?.(parsed) ?? [];
    const shown = padded(parsed, paddings);
    // Masking hides differences from the parser that the trees must still show.
    const isPlain = shown === source.text;
    const precedent =
      last?.isPlain && last.tree === like && isPlain
        ? {
            conversion: last.conversion,
            edits: last.edits.get(source) ?? new TextEdits(like.source, source, !heedsColumns),
          }
        : undefined;
    if (!precedent) last = undefined;
    const edits = new Map(isPlain ? sides.map((side) => [side, new TextEdits(source, side, !heedsColumns)]) : []);
    const read = (cursor: Cursor, hasError: boolean): Conversion => {
      const folding: Folding | undefined =
        edits.size > 0 && !hasError
          ? { edits: [...edits.values()], revisit: (again) => backend.revisit(shown, budget, again) }
          : undefined;
      return convert(cursor, { kinds, source, parsed, paddings, budget, precedent, folding });
    };
    const conversion = backend.parse(shown, budget, read, precedent?.edits.edits);
    const tree = new Tree(language, conversion.root, conversion.errors);
    last ??= { tree, isPlain, conversion, edits };
    return tree;
  };
  return {
    language,
    backend: backend.name,
    parse: (text, budget = new Budget(), like) => parse(sourceOf(text), budget, like),
    parseBase: (base, sides, budget) => parse(base, budget, undefined, sides),
  };
}

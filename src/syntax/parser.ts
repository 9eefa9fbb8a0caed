import { Budget } from "../limits";
import { type BackendName, type Cursor, loadBackend } from "./backend";
import { type Conversion, Converter } from "./convert";
import type { Language } from "./language";
import { padded } from "./padding";
import { Source } from "./source";
import { TextEdits } from "./text-edits";
import { Tree } from "./tree";

export interface Parser {
  readonly language: Language;
  readonly backend: BackendName | "outline";
  /** `like` is a parsed version of the same file. It changes nothing in the result, which comes sooner. */
  parse(text: string, budget?: Budget, like?: Tree): Tree;
}

const loaded = new WeakMap<Language, Promise<Parser>>();

/** The parser of a language. Its grammar is loaded on first use. */
export function loadParser(language: Language): Promise<Parser> {
  let parser = loaded.get(language);
  if (!parser) loaded.set(language, (parser = createParser(language)));
  return parser;
}

export async function createParser(language: Language, backendName?: BackendName): Promise<Parser> {
  const { reader } = language;
  if ("read" in reader) {
    return {
      language,
      backend: "outline",
      parse(text, budget = new Budget()) {
        const { root, errors } = reader.read(new Source(text), budget);
        return new Tree(language, root, errors);
      },
    };
  }
  const backend = await loadBackend(reader, backendName);
  const converter = new Converter(language, reader);
  // An edit within a line moves all that follows it there to another column.
  const heedsColumns = language.offside || Object.values(language.lists).some(({ aligned }) => aligned);
  let last: { tree: Tree; isPlain: boolean; conversion: Conversion } | undefined;
  return {
    language,
    backend: backend.name,
    parse(text, budget = new Budget(), like) {
      const source = new Source(text);
      const parsed = reader.mask?.(text) ?? text;
      const paddings = reader.padding?.(parsed) ?? [];
      const shown = padded(parsed, paddings);
      // Masking hides differences from the parser that the trees must still show.
      const precedent =
        last?.isPlain && last.tree === like && shown === text
          ? { conversion: last.conversion, edits: new TextEdits(like.source, source, !heedsColumns) }
          : undefined;
      if (!precedent) last = undefined;
      const read = (cursor: Cursor): Conversion =>
        converter.convert(cursor, source, { parsed, paddings }, budget, precedent);
      const conversion = backend.parse(shown, budget, read, precedent?.edits.edits);
      const tree = new Tree(language, conversion.root, conversion.errors);
      last ??= { tree, isPlain: shown === text, conversion };
      return tree;
    },
  };
}

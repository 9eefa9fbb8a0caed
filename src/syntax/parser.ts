import { Budget } from "../limits";
import { type BackendName, loadBackend } from "./backend";
import { Converter } from "./convert";
import type { Language } from "./language";
import { Source } from "./source";
import { Tree } from "./tree";

export interface Parser {
  readonly language: Language;
  readonly backend: BackendName | "outline";
  parse(text: string, budget?: Budget): Tree;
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
  return {
    language,
    backend: backend.name,
    parse(text, budget = new Budget()) {
      const source = new Source(text);
      const parsed = reader.mask?.(text) ?? text;
      const { root, errors } = backend.parse(parsed, budget, (at) => converter.convert(at, source, parsed, budget));
      return new Tree(language, root, errors);
    },
  };
}

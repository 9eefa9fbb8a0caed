import type { Cursor } from "./backend";
import type { Grammar, Language } from "../language/profile";
import type { Role, SyntaxNode } from "./node";

export interface KindFacts {
  readonly field: string | undefined;
  readonly kind: string;
  readonly named: boolean;
  readonly role: Role;
  readonly transparent: boolean;
  readonly aligned: boolean;
  readonly isList: boolean;
  readonly reshape: ((children: SyntaxNode[]) => SyntaxNode[]) | undefined;
}

const TYPE_IDS = 2 ** 16;

/** What a language's profile says of each kind of node that its grammar has. */
export class Kinds {
  // Each question to a cursor crosses into C, so the answers are kept by id.
  private readonly known = new Map<number, KindFacts>();

  constructor(
    private readonly language: Language,
    private readonly grammar: Grammar,
  ) {}

  at(cursor: Cursor): KindFacts {
    const id = (cursor.currentFieldId || 0) * TYPE_IDS + cursor.nodeTypeId;
    let facts = this.known.get(id);
    if (!facts) {
      const [kind, named] = [cursor.nodeType, cursor.nodeIsNamed];
      const { comments, strings, texts, transparent, reshape } = this.grammar;
      const listedIn = (kinds: readonly string[] = []): boolean => named && kinds.includes(kind);
      facts = {
        kind,
        named,
        field: cursor.currentFieldName ?? undefined,
        role: listedIn(comments) ? "comment" : listedIn(strings) ? "string" : listedIn(texts) ? "text" : "code",
        transparent: listedIn(transparent),
        aligned: this.language.lists[kind]?.aligned === true,
        isList: Object.hasOwn(this.language.lists, kind),
        reshape: reshape && Object.hasOwn(reshape, kind) ? reshape[kind] : undefined,
      };
      this.known.set(id, facts);
    }
    return facts;
  }
}

const WORD = /\w+/g;

/** The words of some text. */
export class Words {
  private all?: ReadonlySet<string>;

  constructor(private readonly text: string) {}

  /** Whether the text may hold `name`, however it is quoted there. */
  mention(name: string): boolean {
    const has = (word: string): boolean => (this.all ??= new Set(this.text.match(WORD))).has(word);
    return name !== "" && (name.match(WORD) ?? []).every(has);
  }
}

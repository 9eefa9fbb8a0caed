const WORD = /\w+/g;

/** The words of some text. */
export class Words {
  private readonly all: ReadonlySet<string>;

  constructor(text: string) {
    this.all = new Set(text.match(WORD));
  }

  /** Whether the text may hold `name`, however it is quoted there. */
  mention(name: string): boolean {
    return name !== "" && (name.match(WORD) ?? []).every((word) => this.all.has(word));
  }
}

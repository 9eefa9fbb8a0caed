import { OffsideError } from "../errors";

/** A value from a configuration file, with the place it stands in, so that a complaint can name it. */
export class Setting {
  constructor(
    readonly value: unknown,
    private readonly file: string,
    private readonly place = "",
  ) {}

  fail(problem: string): never {
    throw new OffsideError(`${this.file}: ${this.place || "the top level"} ${problem}`);
  }

  private expected(what: string): never {
    this.fail(
      this.value === undefined
        ? `is missing; it must be ${what}`
        : `must be ${what}, not ${JSON.stringify(this.value)}`,
    );
  }

  entries(): [string, Setting][] {
    const { value } = this;
    if (typeof value !== "object" || value === null || Array.isArray(value)) this.expected("an object");
    return Object.entries(value).map(([key, inner]) => [key, this.below(key, inner)]);
  }

  private below(key: string, value: unknown): Setting {
    return new Setting(value, this.file, this.place ? `${this.place}.${key}` : key);
  }

  /** An object with no keys but these. An absent key gives a setting whose value is undefined. */
  fields<Key extends string>(...keys: Key[]): Record<Key, Setting> {
    const given = new Map(this.entries());
    for (const [key, setting] of given) {
      if (!keys.includes(key as Key)) setting.fail(`is not a setting; the settings here are ${keys.join(", ")}`);
    }
    const entries = keys.map((key) => [key, given.get(key) ?? this.below(key, undefined)]);
    return Object.fromEntries(entries) as Record<Key, Setting>;
  }

  list<T>(read: (item: Setting) => T): T[] {
    if (!Array.isArray(this.value)) this.expected("a list");
    return this.value.map((item, index) => read(new Setting(item, this.file, `${this.place}[${index}]`)));
  }

  string(): string {
    return typeof this.value === "string" && this.value !== "" ? this.value : this.expected("a non-empty string");
  }

  boolean(): boolean {
    return typeof this.value === "boolean" ? this.value : this.expected("true or false");
  }

  positiveNumber(): number {
    return typeof this.value === "number" && this.value > 0 ? this.value : this.expected("a number above zero");
  }

  oneOf<T extends string | number>(choices: readonly T[]): T {
    return (
      choices.find((choice) => choice === this.value) ??
      this.expected(choices.map((c) => JSON.stringify(c)).join(" or "))
    );
  }

  optional<T>(read: (setting: Setting) => T): T | undefined {
    return this.value === undefined ? undefined : read(this);
  }
}

export type Side = "ours" | "theirs";
export type Version = "base" | Side;

/** One value for each of the three inputs of a merge. */
export type Versions<T> = Readonly<Record<Version, T>>;
export type Sides<T> = Readonly<Record<Side, T>>;

export const SIDES: readonly Side[] = ["ours", "theirs"];
export const VERSIONS: readonly Version[] = ["base", "ours", "theirs"];

export function otherSide(side: Side): Side {
  return side === "ours" ? "theirs" : "ours";
}

export function eachVersion<T>(make: (version: Version) => T): Versions<T> {
  return { base: make("base"), ours: make("ours"), theirs: make("theirs") };
}

export function eachSide<T>(make: (side: Side) => T): Sides<T> {
  return { ours: make("ours"), theirs: make("theirs") };
}

export function mapVersions<T, U>(values: Versions<T>, change: (value: T, version: Version) => U): Versions<U> {
  return eachVersion((version) => change(values[version], version));
}

/** The side whose value a three-way merge takes, or undefined when both changed it differently. */
export function winningSide<T>(values: Versions<T>, same: (a: T, b: T) => boolean = Object.is): Side | undefined {
  if (same(values.base, values.theirs)) return "ours";
  if (same(values.base, values.ours)) return "theirs";
  return same(values.ours, values.theirs) ? "ours" : undefined;
}

/** Merges a value that cannot conflict, such as spacing: ours wins a tie. */
export function mergeValue<T>(values: Versions<T>): T {
  return values[winningSide(values) ?? "ours"];
}

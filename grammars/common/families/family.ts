import type { Language, Member } from "../../../src/language/profile";
import type { SyntaxNode } from "../../../src/syntax/node";
import type { Data } from "./data";

export type Refinement = Partial<Omit<Language, "id">> & Required<Pick<Language, "family" | "name">>;

/** A profile for some of the files of a format. What it does not say is as in the format. */
export function familyOf(format: Language, refinement: Refinement): Language {
  return { ...format, aliases: [], extensions: [], fileNames: [], ...refinement };
}

/** What a family knows of the entries at each place; see `Data.isAt`. The first place that fits counts. */
export type Places = Readonly<Record<string, Member | ((entry: SyntaxNode) => Member | undefined)>>;

/** The format's description of a member, with what `places` adds to it. */
export function membersAt(format: Language, data: Data, places: Places): NonNullable<Language["member"]> {
  return (node, list) => {
    const plain = format.member?.(node, list);
    const place = data.keyOf(node) !== undefined && Object.keys(places).find((one) => data.isAt(node, one));
    if (!place) return plain;
    const known = places[place];
    return { ...plain, ...(typeof known === "function" ? known(node) : known) };
  };
}

export const ORDERED: Member = { section: undefined };

/** A table of dependencies. If both sides add it, it holds those of both. */
export const DEPENDENCY_TABLE: Member = { additive: true };

/** A dependency whose key is its name. */
export const KEYED_DEPENDENCY: Member = { noun: "dependency", isIdentity: true };

/** One of a set of things, each of which is known by its name and given once. */
export function named(noun: string, name: string | undefined): Member | undefined {
  return name === undefined ? undefined : { name, noun, isIdentity: true, unique: "merge", section: 0 };
}

/** An item of a list that is a set of words. A list in which one item undoes another, with `!`, keeps its order. */
export const wordIn =
  (data: Data) =>
  (item: SyntaxNode): Member | undefined => {
    const name = data.value(item);
    return name === undefined || name.startsWith("!") ? undefined : { name, noun: "item", section: 0 };
  };

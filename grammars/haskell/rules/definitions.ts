import type { Span } from "../../../src/text/source";
import type { Declaration, Group } from "./parser/reader";

/** The clauses of one name that stand together, with the signature straight before them. */
export interface Definition extends Span {
  readonly name: string;
  readonly clauses: Declaration[];
  readonly signature: Declaration | undefined;
  /** The first definition of the same name in the group, if this is not it. */
  readonly earlier: Definition | undefined;
  end: number;
}

const known = new WeakMap<Group, Definition[]>();

export function definitionsIn(group: Group): Definition[] {
  return known.get(group) ?? known.set(group, gather(group)).get(group)!;
}

function gather({ declarations }: Group): Definition[] {
  const definitions: Definition[] = [];
  const first = new Map<string, Definition>();
  let above: Declaration | undefined;
  for (const declaration of declarations) {
    const { kind, names, arity, end } = declaration;
    // What does not parse may be one more clause.
    if (kind === "unread") continue;
    const last = definitions.at(-1);
    if (kind === "binding" && above === last?.clauses.at(-1) && last?.name === names[0] && arity !== 0) {
      last!.clauses.push(declaration);
      last!.end = end;
    } else if (kind === "binding") {
      for (const name of names) {
        const signature = above?.kind === "signature" && above.names.includes(name) ? above : undefined;
        const { start } = signature ?? declaration;
        const definition = { name, start, end, clauses: [declaration], signature, earlier: first.get(name) };
        definitions.push(definition);
        if (!definition.earlier) first.set(name, definition);
      }
    }
    above = declaration;
  }
  return definitions;
}

/** Whether a repeated definition reads as more clauses of the earlier one, and not as a second function. */
export function continuesEarlier({ earlier, signature, clauses: [clause] }: Definition, text: string): boolean {
  const [first] = earlier?.clauses ?? [];
  if (!first || (signature && earlier!.signature) || clause!.arity === 0 || clause!.arity !== first.arity) return false;
  const leftSide = ({ start, end }: Span): string => text.slice(start, end).split(/\s[=|]\s/, 1)[0]!;
  return leftSide(clause!) !== leftSide(first);
}

export const spanOf = ({ start, end }: Span): Span => ({ start, end });

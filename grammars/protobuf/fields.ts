import type { Fault, Rule } from "../../src/language/rule";
import type { SyntaxNode } from "../../src/syntax/node";
import { duplicate as commonRule } from "../../src/verify/duplicates";
import { headOf, linesUnder } from "../common/lines/reader";
import { repeatsAmong } from "../common/repeats";

/** A field of a message, or a value of an enumeration. */
export function fieldOf(line: SyntaxNode): { name: string; number: number } | undefined {
  const [, name, number] = /^(?!option\b)[^="]*?\b(\w+)\s*=\s*(-?\d\w*)/.exec(headOf(line)) ?? [];
  return name === undefined ? undefined : { name, number: Number(number) };
}

function reserves(reservation: SyntaxNode, { name, number }: { name: string; number: number }): boolean {
  return headOf(reservation)
    .replace(/^reserved|[;"']/g, "")
    .split(",")
    .some((item) => {
      const [from, to = from] = item.trim().split(/\s+to\s+/);
      return from === name || (Number(from) <= number && (to === "max" || number <= Number(to)));
    });
}

function clashesIn(definition: SyntaxNode): Fault[] {
  const lines = linesUnder(definition).flatMap((line) => (/^oneof\b/.test(headOf(line)) ? linesUnder(line) : line));
  const fields = lines.filter(fieldOf);
  const reservations = lines.filter((line) => /^reserved\b/.test(headOf(line)));
  const allowsAliases = lines.some((line) => /^option\s+allow_alias\s*=\s*true/.test(headOf(line)));
  const names = repeatsAmong(fields, (line) => `the field \`${fieldOf(line)!.name}\``);
  const numbers = allowsAliases ? [] : repeatsAmong(fields, (line) => `the field number ${fieldOf(line)!.number}`);
  const reserved = fields.flatMap((line) => {
    const related = reservations.find((reservation) => reserves(reservation, fieldOf(line)!));
    const message = `the name or number of the field \`${fieldOf(line)!.name}\` is reserved`;
    return related ? { start: line.start, end: line.end, related, message } : [];
  });
  const all = [...names, ...numbers.filter(({ start }) => !names.some((name) => name.start === start)), ...reserved];
  return all.map((fault) => ({ ...fault, onlyFromMerge: false }));
}

export const duplicate: Rule = {
  ...commonRule,
  check: (tree) => [
    ...commonRule.check(tree),
    ...tree.nodesOfKind("group").flatMap((group) => (/^(message|enum)\b/.test(headOf(group)) ? clashesIn(group) : [])),
  ],
};

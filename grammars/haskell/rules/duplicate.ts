import type { Span } from "../../../src/text/source";
import type { Tree } from "../../../src/syntax/tree";
import { duplicate as commonRule } from "../../../src/verify/duplicates";
import type { Fault, Rule } from "../../../src/language/rule";
import { continuesEarlier, definitionsIn, spanOf } from "./definitions";
import type { Declaration, Group } from "./parser/reader";
import { inEachGroup } from "./reading";

function repeatsIn(group: Group, { source }: Tree): Fault[] {
  if (group.declarations.length < 2) return [];
  const repeats = definitionsIn(group).filter((it) => it.earlier && !continuesEarlier(it, source.text));
  const twice = (what: string, span: Span, first: Span): Fault => ({
    ...spanOf(span),
    message: `the ${what} appears twice`,
    related: spanOf(first),
  });
  const faults = repeats.map((repeat) => twice(`definition \`${repeat.name}\``, repeat, repeat.earlier!));
  const reported = new Set(repeats.map(({ name }) => name));
  const signed = new Map<string, Declaration>();
  for (const signature of group.declarations) {
    if (signature.kind !== "signature") continue;
    for (const name of signature.names) {
      const first = signed.get(name);
      if (!first) signed.set(name, signature);
      else if (!reported.has(name)) faults.push(twice(`type signature of \`${name}\``, signature, first));
    }
  }
  return faults;
}

/** Definitions are counted by the rules' own parser, which sees pattern bindings and both arms of an `#if`. */
export const duplicate: Rule = {
  ...commonRule,
  check(tree) {
    const isDefinition = ({ start, end }: Span): boolean => {
      const node = tree.root.nodeAt(start).ancestor((outer) => outer.kind === "definition");
      return node?.start === start && node.end === end;
    };
    return [
      ...inEachGroup(tree, (group) => repeatsIn(group, tree)),
      ...commonRule.check(tree).filter((fault) => !isDefinition(fault)),
    ];
  },
};

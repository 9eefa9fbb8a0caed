// A label such as `mut:` holds for the fields below it, though in the tree it is only their sibling.
import type { Fault, Rule } from "../../src/language/rule";
import type { SyntaxNode } from "../../src/syntax/node";
import type { Tree } from "../../src/syntax/tree";
import { RENESTED } from "../../src/verify/catalogue";
import { SIDES, type Versions } from "../../src/versions";
import { elementsOf } from "../common/nodes";
import { headOf } from "../common/outline/members";

interface Field {
  readonly node: SyntaxNode;
  readonly type: string;
  /** Empty above the first label. */
  readonly label: string;
}

/** By the names of the type and of the field. */
type Fields = ReadonlyMap<string, Field>;

function fieldsOf(tree: Tree): Fields {
  const fields = new Map<string, Field>();
  for (const definition of elementsOf(tree.root)) {
    const { noun, name: type = "" } = tree.member(definition);
    if (noun !== "type") continue;
    let label = "";
    for (const node of elementsOf(definition.childOfKind("{lines}"))) {
      const { noun, name } = tree.member(node);
      if (noun === "label") label = /^[^:]*:/.exec(headOf(node))![0];
      if (noun === "field") fields.set(`${type}.${name}`, { node, type, label });
    }
  }
  return fields;
}

/** Whether all old fields that stood under one label with a new one are under its present label too. */
function wentAlong(own: Field, now: Field, side: Fields, base: Fields, merged: Fields): boolean {
  const companions = [...side].filter(
    ([key, { type, label }]) => type === own.type && label === own.label && base.has(key) && merged.has(key),
  );
  return companions.length > 0 && companions.every(([key]) => merged.get(key)!.label === now.label);
}

const under = ({ label }: Field): string => (label ? `under \`${label}\`` : "under no label");

function relabelledFields(tree: Tree, trees: Versions<Tree>): Fault[] {
  const [merged, base] = [fieldsOf(tree), fieldsOf(trees.base)];
  return SIDES.flatMap((side) => {
    const fields = fieldsOf(trees[side]);
    return [...fields].flatMap(([key, own]) => {
      const now = merged.get(key);
      if (!now || now.label === own.label || base.has(key) || wentAlong(own, now, fields, base, merged)) return [];
      const message = `${side} put the field \`${key}\` ${under(own)}, and it now stands ${under(now)}`;
      return { start: now.node.start, end: now.node.end, message };
    });
  });
}

export const keptAccess: Rule = { ...RENESTED, check: () => [], compare: relabelledFields };

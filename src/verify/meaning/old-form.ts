// What a name stands for may change in ways that no signature shows, or in another file. Its uses then show it.
import type { RuleFault } from "../../language/rule";
import { isUse, type Names, namesOf } from "../../meaning/names";
import type { Use } from "../../meaning/occurrences";
import { picks } from "../../meaning/selector";
import type { SyntaxNode } from "../../syntax/node";
import { otherSide } from "../../versions";
import type { Origins } from "../origins";
import { CALL_MISMATCH } from "./rules";

/** The list that follows a name, such as its arguments or the fields of a record. */
function listAfter({ tree }: Names, node: SyntaxNode): SyntaxNode | undefined {
  return node.next && tree.listStyle(node.next)?.separator ? node.next : undefined;
}

/** How a name is used: whether it is applied, to how many things, and whether the result is awaited. */
function formOf(names: Names, { token, role }: Use): string {
  const node = role === "use" ? token : token.parent!;
  const call = names.scopes.calls?.call(token);
  const count = call
    ? call.positional + call.keywords.length
    : listAfter(names, node)?.children.filter((child) => child.isElement).length;
  const above = node.parent?.parent;
  return `${count} ${count !== undefined && above !== undefined && picks(names.scopes.flow?.awaits, above)}`;
}

/** A new use in the form that the name had in the base, where the other side gave every use another form. */
export function checkOldForm(origins: Origins, use: Use): RuleFault | undefined {
  const { merged, provenance } = origins;
  const side = origins.authorAt(use.start);
  if (!side || !use.token.isToken || use.token.text !== use.name) return undefined;
  const [base, other] = [namesOf(provenance.inputs.tree("base")), namesOf(origins.tree(otherSide(side)))];
  const [binding] = namesOf(merged).resolve(use);
  if (use.role === "use" && binding?.scope.parent) return undefined;
  const formsIn = (names: Names): string[] =>
    names
      .occurrences(use.name)
      .filter(isUse)
      .flatMap((one) =>
        (one.role === "use") === (use.role === "use") && one.token.text === one.name ? formOf(names, one) : [],
      );
  const form = formOf(namesOf(merged), use);
  const now = formsIn(other);
  if (now.length === 0 || now.includes(form)) return undefined;
  const before = formsIn(base);
  // One use of a name from elsewhere may have changed for reasons of its own.
  const isDefinedHere = binding !== undefined && !binding.binder.from;
  const changed = before.filter((old) => old === form).length;
  if (changed < (isDefinedHere ? 1 : 2) || now.every((one) => before.includes(one))) return undefined;
  const message = `${side} uses \`${use.name}\` in a form that ${otherSide(side)} changed wherever it stood`;
  return { rule: CALL_MISMATCH, start: use.start, end: use.end, message, isDoubt: true };
}

// Follows an imported name to its uses, for languages that reach the members of a module with a dot.
import type { ModuleReference } from "../../src/language/modules";
import type { Selector } from "../../src/language/scopes";
import { isBinding, namesOf } from "../../src/meaning/names";
import { picks } from "../../src/meaning/selector";
import type { SyntaxNode } from "../../src/syntax/node";
import type { Tree } from "../../src/syntax/tree";

export interface MemberAccess {
  /** What stands before the dot. The member is the last child of its parent. */
  readonly objects: Selector;
  /** An access that needs no member to be there, such as an assignment to it. */
  readonly writes: Selector;
}

/** Whether a text has a name as a string, as it does to ask for a member, or to make one, at run time. */
export const quotes = (text: string, name: string): boolean =>
  [`"${name}"`, `'${name}'`].some((one) => text.includes(one));

/** The uses of the variable that an import binds at `local`, unless anything else binds it too. */
export function usesOfImport(tree: Tree, local: SyntaxNode): SyntaxNode[] {
  const names = namesOf(tree);
  const binding = names.at(local.text, local.start);
  if (!isBinding(binding)) return [];
  const sourceOf = ({ binder, token }: typeof binding): string | undefined => binder.from?.(token);
  const all = names.bindingsIn(binding.scope, binding.name).filter(({ namespace }) => namespace === binding.namespace);
  if (all[0] !== binding || all.some((other) => sourceOf(other) !== sourceOf(binding))) return [];
  return names.usesOf(binding).flatMap(({ role, token }) => (role === "use" && token.text === local.text ? token : []));
}

/** A reference for each member in a chain such as `use.a.b`, where `use` stands for `imported`. */
export function memberReferences(use: SyntaxNode, imported: ModuleReference, access: MemberAccess): ModuleReference[] {
  const references: ModuleReference[] = [];
  for (let object = use; picks(access.objects, object); object = object.parent!) {
    const token = object.parent!.children.at(-1)!;
    if (picks(access.writes, object.parent!) || quotes(use.source.text, token.text)) break;
    references.push({ ...imported, token, names: [...(references.at(-1) ?? imported).names, token.text] });
  }
  return references;
}

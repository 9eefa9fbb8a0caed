import type { RuleFault } from "../../language/rule";
import { isBinding, namesOf } from "../../meaning/names";
import type { Binding } from "../../meaning/occurrences";
import type { Tree } from "../../syntax/tree";
import { otherSide, type Side, SIDES } from "../../versions";
import { duplicate } from "../duplicates";
import type { Origins } from "../origins";
import { renamedTo } from "./renames";
import { CAPTURED_NAME, UNBOUND_NAME, UNUSED_NAME } from "./rules";

function bindingIn(origins: Origins, side: Side, { name, start }: Binding): Binding | undefined {
  const offset = origins.offsetIn(side, start);
  const found = offset === undefined ? undefined : namesOf(origins.tree(side)).at(name, offset);
  return isBinding(found) ? found : undefined;
}

function rivalsOf(tree: Tree, binding: Binding): Binding[] {
  const all = namesOf(tree).bindingsIn(binding.scope, binding.name);
  return all.filter((other) => other !== binding && other.namespace === binding.namespace);
}

/** Whether a directive such as `#else` may keep two bindings from ever meeting. */
function arePartedByDirective(tree: Tree, first: Binding, second: Binding): boolean {
  const { children } = first.token.ancestor((above) => above.contains(second.token))!;
  return children.some((node) => node.start > first.start && node.end < second.start && tree.member(node).barrier);
}

/** A binding of one side whose name the other side bound too, further up in the same scope. */
function checkBoundTwice(origins: Origins, binding: Binding): RuleFault | undefined {
  const { merged } = origins;
  const isSoleIn = (side: Side, one: Binding): boolean => {
    const own = origins.offsetIn(otherSide(side), one.start) === undefined ? bindingIn(origins, side, one) : undefined;
    return own !== undefined && rivalsOf(origins.tree(side), own).length === 0;
  };
  const [first] = rivalsOf(merged, binding);
  if (!first || first.start > binding.start || arePartedByDirective(merged, first, binding)) return undefined;
  const [from, firstFrom] = [binding, first].map(({ binder, token }) => binder.from?.(token));
  const isRefused = !binding.binder.again && first.binder.again !== "overloads";
  // Two modules may well give the same thing.
  const isDoubt = !isRefused && from !== firstFrom;
  if (!isRefused && !isDoubt) return undefined;
  if (!SIDES.some((side) => isSoleIn(side, binding) && isSoleIn(otherSide(side), first))) return undefined;
  const { start, end, name } = binding;
  return { rule: duplicate, start, end, related: first, isDoubt, message: `the name \`${name}\` appears twice` };
}

/** An assignment to an outer variable that now makes a local one, or the reverse. */
function checkOwner(origins: Origins, binding: Binding): RuleFault | undefined {
  const isOwn = (tree: Tree, one: Binding): boolean => namesOf(tree).bindingsIn(one.scope, one.name).length > 0;
  if (!origins.merged.language.scopes!.nonlocal || !binding.scope.parent) return undefined;
  const isLocal = isOwn(origins.merged, binding);
  const side = origins.authorAt(binding.start);
  const own = side ? bindingIn(origins, side, binding) : undefined;
  if (!side || !own || isOwn(origins.tree(side), own) === isLocal) return undefined;
  const { start, end, name } = binding;
  const message = `${side} assigns to \`${name}\`, which ${otherSide(side)} made ${isLocal ? "local" : "the outer variable"} here`;
  // A side that declares a variable global means all of the function to share it.
  return { rule: CAPTURED_NAME, start, end, message, isDoubt: !isLocal };
}

/** A new assignment to a variable that the other side did away with. Nothing reads it, and its successor goes without. */
function checkLostAssignment(origins: Origins, binding: Binding): RuleFault | undefined {
  const side = origins.authorAt(binding.start);
  if (!side || binding.binder.again !== "replaces" || !binding.scope.parent) return undefined;
  const [names, own] = [namesOf(origins.merged), bindingIn(origins, side, binding)];
  if (!own || names.isMember(binding) || names.usesOf(binding).length > 0) return undefined;
  const older = rivalsOf(origins.tree(side), own).find(({ start }) => origins.offsetFrom(side, start) === undefined);
  if (!older || namesOf(origins.tree(side)).usesOf(own).length === 0) return undefined;
  const newName = renamedTo(origins, side, older);
  const { start, end, name } = binding;
  const message = `${side} assigns to \`${name}\`, which ${otherSide(side)} ${newName ? `renamed to \`${newName}\`` : "no longer reads"}`;
  return { rule: UNBOUND_NAME, start, end, message, isDoubt: newName === undefined };
}

/** A binding that the compiler wants used, and whose last uses went one with each side. */
function checkUnused(origins: Origins, binding: Binding): RuleFault | undefined {
  const isUsed = (one: Binding): boolean => namesOf(origins.merged).usesOf(one).length > 0;
  if (!binding.binder.mustBeUsed || [binding, ...rivalsOf(origins.merged, binding)].some(isUsed)) return undefined;
  const wasUsed = SIDES.flatMap((side) => {
    const own = bindingIn(origins, side, binding);
    return own ? namesOf(origins.tree(side)).usesOf(own).length > 0 : [];
  });
  if (wasUsed.length === 0 || wasUsed.includes(false)) return undefined;
  const { start, end, name } = binding;
  return { rule: UNUSED_NAME, start, end, message: `each side removed a use of \`${name}\`, and none is left` };
}

export function checkBinding(origins: Origins, binding: Binding): RuleFault | undefined {
  return (
    checkBoundTwice(origins, binding) ??
    checkOwner(origins, binding) ??
    checkLostAssignment(origins, binding) ??
    checkUnused(origins, binding)
  );
}

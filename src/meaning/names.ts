import type { Scopes } from "../language/scopes";
import type { SyntaxNode } from "../syntax/node";
import type { Tree } from "../syntax/tree";
import { countBelow } from "../text/sequence";
import type { Span } from "../text/source";
import { type Binding, type Occurrence, occurrenceAt, scopeKind, type Use } from "./occurrences";
import { picks } from "./selector";

const known = new WeakMap<Tree, Names>();

/** The names of a tree whose language describes its scopes. */
export function namesOf(tree: Tree): Names {
  if (!known.has(tree)) known.set(tree, new Names(tree, tree.language.scopes!));
  return known.get(tree)!;
}

export const isBinding = (occurrence: Occurrence | undefined): occurrence is Binding => occurrence?.role === "binding";
export const isUse = (occurrence: Occurrence | undefined): occurrence is Use =>
  occurrence !== undefined && occurrence.role !== "binding" && occurrence.role !== "nonlocal";

/** What each name of one file refers to. Names are sought in the text, so only the way down to them is unfolded. */
export class Names {
  private readonly offsets = new Map<string, number[]>();
  private readonly found = new Map<string, Map<number, Occurrence | undefined>>();
  private readonly bound = new Map<SyntaxNode, Map<string, Binding[]>>();

  constructor(
    readonly tree: Tree,
    readonly scopes: Scopes,
  ) {}

  at(name: string, offset: number): Occurrence | undefined {
    const byOffset = this.found.get(name) ?? this.found.set(name, new Map()).get(name)!;
    if (!byOffset.has(offset)) {
      const isThere = this.tree.source.text.startsWith(name, offset);
      byOffset.set(offset, isThere ? occurrenceAt(this.scopes, this.tree.root, name, offset) : undefined);
    }
    return byOffset.get(offset);
  }

  /** The bindings and uses of a name, in source order. */
  occurrences(name: string, { start, end }: Span = this.tree.root): Occurrence[] {
    const offsets = this.offsetsOf(name);
    return offsets.slice(countBelow(offsets, start), countBelow(offsets, end)).flatMap((at) => this.at(name, at) ?? []);
  }

  private offsetsOf(name: string): number[] {
    let offsets = this.offsets.get(name);
    if (offsets) return offsets;
    this.offsets.set(name, (offsets = []));
    const { text } = this.tree.source;
    const isLetter = (at: number): boolean => /\w/.test(text[at] ?? "");
    for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1))
      if (!isLetter(at - 1) && !isLetter(at + name.length)) offsets.push(at);
    return offsets;
  }

  /** The bindings of a name that belong to one scope. */
  bindingsIn(scope: SyntaxNode, name: string): Binding[] {
    const byName = this.bound.get(scope) ?? this.bound.set(scope, new Map()).get(scope)!;
    if (!byName.has(name)) {
      const all = this.occurrences(name, scope);
      const isNonlocal = all.some(({ role, token }) => role === "nonlocal" && this.functionOf(token) === scope);
      byName.set(name, isNonlocal ? [] : all.filter(isBinding).filter((binding) => binding.scope === scope));
    }
    return byName.get(name)!;
  }

  /** The function whose call runs a node; the root for code at the top level. */
  functionOf(node: SyntaxNode): SyntaxNode {
    return node.ancestor((above) => !above.parent || picks(this.scopes.functions, above)) ?? node;
  }

  isMember({ binder, scope }: Binding): boolean {
    return binder.isMember === true || binder.visible === "as-member" || scopeKind(this.scopes, scope) === "class";
  }

  /** The bindings of the one variable that a use refers to. There are none if the file does not say. */
  resolve(use: Use): Binding[] {
    const { name, token, role } = use;
    const isOfItsKind = ({ namespace, binder }: Binding): boolean =>
      namespace === use.namespace || !!binder.isOfAnyKind;
    if (role !== "use") {
      const owner = role === "own-member" ? token.ancestor((node) => picks(this.scopes.classes, node)) : undefined;
      const own = owner ? this.bindingsIn(owner, name).filter(isOfItsKind) : [];
      const isMember = (one: Occurrence): one is Binding => isBinding(one) && isOfItsKind(one) && this.isMember(one);
      return own.length > 0 ? own : this.occurrences(name).filter(isMember);
    }
    const isVisible = ({ start, binder: { visible }, declaration }: Binding): boolean =>
      visible === "after"
        ? declaration.end <= use.start
        : visible === "onward"
          ? start < use.start
          : visible !== "as-member";
    let found: Binding[] = [];
    let isInFunction = false;
    for (let scope = token.parent; scope; scope = scope.parent) {
      const kind = scopeKind(this.scopes, scope);
      if (!kind || (kind === "class" && isInFunction && this.scopes.hidesClassScope)) continue;
      found = [...this.bindingsIn(scope, name).filter(isOfItsKind).filter(isVisible), ...found];
      if (found.length > 0 && (kind !== "block" || !found.every(({ binder }) => binder.reusesOuter))) break;
      isInFunction ||= kind === "function";
    }
    return found;
  }

  /** A binding that a use would see if it stood further down. */
  bindingBelow({ name, namespace, role, start, token }: Use): Binding | undefined {
    const isBelow = (one: Binding): boolean =>
      one.start > start &&
      one.namespace === namespace &&
      one.binder.visible !== "as-member" &&
      one.scope.contains(token);
    return role === "use" ? this.occurrences(name).filter(isBinding).find(isBelow) : undefined;
  }

  /** Whether a use runs as the scope of its variable does, rather than later, in a function. */
  runsInPlace(use: Use, { scope }: Binding): boolean {
    const own = this.functionOf(use.token);
    return scope.contains(use.token) && own.contains(scope);
  }

  /** Of the bindings of a variable, the last one to run before a use. */
  reaching(use: Use, bindings: readonly Binding[]): Binding | undefined {
    if (!bindings[0] || !this.runsInPlace(use, bindings[0])) return bindings.at(-1);
    return (
      bindings.findLast(({ start }) => start < use.start) ??
      bindings.find(({ binder }) => binder.visible !== "once-run")
    );
  }

  usesOf(binding: Binding): Use[] {
    return this.occurrences(binding.name, this.isMember(binding) ? undefined : binding.scope)
      .filter(isUse)
      .filter((use) => this.resolve(use).includes(binding));
  }
}

import type { Binder, Scopes } from "../language/scopes";
import type { SyntaxNode } from "../syntax/node";
import type { Span } from "../text/source";
import { picks } from "./selector";

interface Named extends Span {
  readonly name: string;
  readonly namespace: string;
  /** The name itself, or the string that it stands in. */
  readonly token: SyntaxNode;
}

export interface Binding extends Named {
  readonly role: "binding";
  readonly binder: Binder;
  readonly scope: SyntaxNode;
  /** The construct that binds it, such as an assignment or a parameter. */
  readonly declaration: SyntaxNode;
}

export interface Use extends Named {
  readonly role: "use" | "member" | "own-member" | "nonlocal";
}

export type Occurrence = Binding | Use;
export type ScopeKind = "file" | "function" | "class" | "block";

const WORD = /[\p{L}_][\p{L}\p{N}_]*/gu;

/** The words of a text that could be names. */
export function wordsIn(text: string, scopes: Scopes): RegExpExecArray[] {
  return [...text.matchAll(scopes.word ?? WORD)];
}

export function scopeKind({ functions, classes, blocks }: Scopes, node: SyntaxNode): ScopeKind | undefined {
  if (!node.parent) return "file";
  if (picks(functions, node)) return "function";
  return picks(classes, node) ? "class" : picks(blocks, node) ? "block" : undefined;
}

function scopeFor(scopes: Scopes, token: SyntaxNode, place: Binder["in"]): SyntaxNode {
  let skips = place === "outer" ? 1 : 0;
  return token.ancestor((node) => {
    const kind = scopeKind(scopes, node);
    if (kind === undefined || kind === "file") return kind === "file";
    if (place === "function") return kind !== "block";
    return place === "class" ? kind === "class" : place !== "file" && skips-- === 0;
  })!;
}

function bindingOf(scopes: Scopes, named: Named, binders: readonly Binder[]): Binding | undefined {
  for (let target = named.token; target.parent; target = target.parent) {
    const binder = binders.find(({ at }) => picks(at, target));
    if (binder) {
      const scope = scopeFor(scopes, named.token, binder.in);
      return { ...named, role: "binding", binder, scope, declaration: target.parent };
    }
    if (!picks(scopes.patternParts, target)) break;
  }
  return undefined;
}

/** A name within a longer token: an import that is named by its path, or a use in a string. */
function insideToken(scopes: Scopes, named: Named): Occurrence | undefined {
  const { token, name, start } = named;
  const binders = scopes.binders.filter((binder) => binder.name && picks(binder.at, token));
  if (binders[0]?.name!(token) === name && start === token.start + token.text.split("\n", 1)[0]!.lastIndexOf(name))
    return bindingOf(scopes, named, binders);
  for (const { literals, code, namespace = named.namespace } of scopes.interpolations ?? []) {
    for (const { 0: text, index } of picks(literals, token) ? token.text.matchAll(code) : []) {
      const at = start - token.start - index;
      if (at >= 0 && at < text.length && wordsIn(text, scopes).some((word) => word.index === at && word[0] === name))
        return { ...named, namespace, role: text[at - 1] === "." ? "member" : "use" };
    }
  }
  return undefined;
}

/** What `name` is at an offset where the text has it. */
export function occurrenceAt(scopes: Scopes, root: SyntaxNode, name: string, start: number): Occurrence | undefined {
  const token = root.nodeAt(start);
  if (!token.isToken || token.isComment) return undefined;
  const namespaces = Object.keys(scopes.names);
  const place = { name, start, end: start + name.length, token };
  const namespace = namespaces.find((one) => picks(scopes.names[one], token));
  if (token.start !== start || token.end !== place.end)
    return insideToken(scopes, { ...place, namespace: namespace ?? namespaces[0]! });

  if (namespace === undefined || picks(scopes.ignored, token)) return undefined;
  const named = { ...place, namespace };
  if (picks(scopes.nonlocal, token)) return { ...named, role: "nonlocal" };
  const role = picks(scopes.ownMembers, token) ? "own-member" : picks(scopes.members, token) ? "member" : "use";
  return bindingOf(scopes, named, scopes.binders) ?? { ...named, role };
}

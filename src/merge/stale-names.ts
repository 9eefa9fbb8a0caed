import type { Comparison } from "../match/comparison";
import { groupBy } from "../match/sequence";
import type { Language } from "../syntax/language";
import type { SyntaxNode } from "../syntax/node";
import { mapVersions, otherSide, SIDES, type Versions } from "../versions";
import type { Part } from "./plan";

/** The tokens that declare, and those that use, each name. */
function namesIn(language: Language, scope: SyntaxNode): Record<"declared" | "used", Map<string, SyntaxNode[]>> {
  const tokens = groupBy(scope.tokens(), (token) => (token.isElement ? language.nameUse?.(token) : undefined));
  const byName = (some: SyntaxNode[] = []): Map<string, SyntaxNode[]> => groupBy(some, (token) => token.text);
  return { declared: byName(tokens.get("declares")), used: byName(tokens.get("uses")) };
}

function staleNameIn({ trees, matchings }: Comparison, scopes: Versions<SyntaxNode>): string | undefined {
  const names = mapVersions(scopes, (scope) => namesIn(trees.base.language, scope));
  for (const remover of SIDES) {
    const user = otherSide(remover);
    for (const [name, declarations] of names.base.declared) {
      if (names[remover].declared.has(name) || names[remover].used.has(name)) continue;
      if (names[user].declared.get(name)?.length !== declarations.length) continue;
      const isNew = (token: SyntaxNode): boolean => matchings[user].partner(token)?.text !== name;
      if (names[user].used.get(name)?.some(isNew))
        return `${user} uses \`${name}\`, which ${remover} removed or renamed`;
    }
  }
  return undefined;
}

/** Says so if one side newly uses a name that the other took out of the file, or out of a definition that both changed. */
export function findStaleName(comparison: Comparison, part: Part): string | undefined {
  const { trees } = comparison;
  if (part.type !== "branch" || !part.origins.base || !trees.base.language.nameUse) return undefined;
  const { base } = part.origins;
  const isScope = !base.parent || trees.base.member(base).name !== undefined;
  let reason = isScope ? staleNameIn(comparison, part.origins as Versions<SyntaxNode>) : undefined;
  for (const child of part.parts) reason ??= findStaleName(comparison, child);
  return reason;
}

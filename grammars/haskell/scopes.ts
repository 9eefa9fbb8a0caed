import type { Call, Scopes, Signature } from "../../src/language/scopes";
import { picks } from "../../src/meaning/selector";
import type { SyntaxNode } from "../../src/syntax/node";
import { childrenIn, elementsOf, spelling } from "../common/nodes";

const TYPES = "data_type|newtype|type_synomym|class|type_family|data_family";
const CLAUSE = "function|bind";

const ancestorOfKind = (node: SyntaxNode, ...kinds: string[]): SyntaxNode | undefined =>
  node.ancestor(({ kind }) => kinds.includes(kind));

/** A variable in a type, which has nothing to do with a value of its name. */
const isTypeVariable = (token: SyntaxNode): boolean =>
  token.kind === "variable" &&
  token.parent!.kind !== "field_name" &&
  token.ancestor(
    ({ kind, field }) =>
      field === "type" || ["type_params", "type_patterns", "data_constructor", "context"].includes(kind),
  ) !== undefined;

function isIgnored(token: SyntaxNode): boolean {
  if (token.kind === "module_id")
    return (
      !picks("qualified|import module *", token) ||
      token.parent!.children.filter((child) => child.named).length > 1 ||
      (token.parent!.parent!.kind === "import" && token.parent!.field !== "alias")
    );
  if (picks(`qualified id:, instance_declarations definition ${CLAUSE} name:`, token)) return true;
  if (picks("signature name:, binding_list name:", token))
    return !ancestorOfKind(token, "class_declarations", "foreign_import");
  const statement = ancestorOfKind(token, "import");
  if (statement) return picks("*[hiding], *[qualified]", statement);
  return isTypeVariable(token);
}

const nameOfPattern = (pattern: SyntaxNode): string => (pattern.kind === "variable" ? pattern.text : "_");

/** The parameters of a type, behind its `forall` and its context. */
export function parameterTypes(type: SyntaxNode | undefined): SyntaxNode[] {
  if (type?.kind === "context" || type?.kind === "forall") return parameterTypes(type.child("type"));
  return type?.kind === "function" ? childrenIn(type, "parameter") : [];
}

function signature(name: SyntaxNode): Signature | undefined {
  const node = name.parent!;
  const declared = (types: SyntaxNode[]): Signature => ({
    parameters: types.map((type) => ({ name: spelling(type) })),
    isDeclared: true,
  });
  if (node.kind === "prefix") return declared(childrenIn(node, "field"));
  if (node.parent?.kind !== "definition") return undefined;
  const type = node.parent.childOfKind("signature")?.child("type");
  const clauses = elementsOf(node.parent).filter(({ kind }) => kind === "function");
  const patterns = clauses.length === 1 ? elementsOf(clauses[0]!.child("patterns")) : [];
  if (!type) return { parameters: patterns.map((pattern) => ({ name: nameOfPattern(pattern) })) };
  return declared(parameterTypes(type));
}

/** An application, with the last argument that `$` gives it. A constructor in a pattern is applied too. */
function call(name: SyntaxNode): Call | undefined {
  const isApplied = name.parent!.kind === "apply" && name.index === 0;
  const head = isApplied ? name.parent! : name;
  const takesLast = picks("infix[operator=$] left_operand:", head);
  const positional = (isApplied ? elementsOf(head).length - 1 : 0) + Number(takesLast);
  return positional > 0 ? { node: head, positional, keywords: [] } : undefined;
}

const isIrrefutable = (pattern: SyntaxNode): boolean => pattern.kind === "variable" || pattern.kind === "wildcard";
const alwaysHolds = (match: SyntaxNode): boolean =>
  !match.child("guards") || /^(?:otherwise|True)$/.test(match.child("guards")!.text);

function isCatchAll(node: SyntaxNode): boolean {
  if (node.kind === "match") return alwaysHolds(node);
  const patterns = node.kind === "alternative" ? childrenIn(node, "pattern") : elementsOf(node.child("patterns"));
  return patterns.length > 0 && patterns.every(isIrrefutable) && childrenIn(node, "match").some(alwaysHolds);
}

/** The `do` block after `when c $`, or the like. */
const bodyAfter =
  (callees: RegExp) =>
  (node: SyntaxNode): boolean => {
    const infix =
      node.kind === "statements" ? node.ancestor(({ kind }) => kind !== "do" && kind !== "lambda") : undefined;
    return infix?.kind === "infix" && callees.test(infix.children[0]!.text);
  };
const isGuarded = bodyAfter(/^(?:when|unless)\b/);

export const scopes: Scopes = {
  names: { value: "variable|constructor", type: "name", module: "module_id" },
  word: /[\p{L}_][\p{L}\p{N}_']*/gu,
  ignored: isIgnored,
  interpolations: [
    { literals: "quasiquote", code: /[#^@]\{[^}"]*/g },
    { literals: "pragma", code: /(?<=^\{-#\s*(?:(?:NO)?INLIN\w+|SCC|SPECIALI[SZ]E)\s+)[a-z_][\w']*/g },
  ],
  functions: `definition ${CLAUSE}, haskell|local_binds bind, lambda`,
  blocks: "let_in|statements|list_comprehension|alternative|match",
  binders: [
    {
      at: (token) => token.isToken && ancestorOfKind(token, "import") !== undefined,
      again: "overloads",
      from: (token) => ancestorOfKind(token, "import")!.child("module")?.text,
    },
    {
      at: `let local_binds definition ${CLAUSE} name:, let local_binds bind pattern:`,
      in: "outer",
      visible: "after",
      again: "replaces",
    },
    { at: `definition ${CLAUSE} name:, haskell|local_binds bind pattern:`, in: "outer", again: "overloads" },
    { at: "statements bind pattern:", visible: "after", again: "replaces" },
    { at: `${TYPES} name:name, prefix|record|newtype_constructor|gadt_constructor name:constructor`, in: "file" },
    // Several constructors of one type may have a field.
    { at: "fields field field_name *, signature|binding_list name:", in: "file", again: "overloads" },
    { at: "patterns, alternative|generator|pattern_guard pattern:, definition function infix", again: "replaces" },
  ],
  patternParts: (node) =>
    node.kind !== "constructor" &&
    !picks("view_pattern expression:, field_pattern[pattern] field:, signature type:", node) &&
    picks(
      "patterns|parens|apply|infix|tuple|list|as|strict|irrefutable|record|field_values|field_pattern|field_name|view_pattern|signature *",
      node,
    ),
  wildcards:
    /^import +(?!qualified\b)[\w.]+\s*(?:$|hiding|as \w+\s*$|--)|^import .*\(\.\.\)|^ +[(,] .*\(\.\.\)|[{,] *\.\. *\}/m,
  // The Prelude has taken these in, so that their imports come and go.
  predefined:
    /^(?:pure|mempty|mappend|mconcat|traverse|sequenceA?|foldMap|foldr1?|foldl[1']?|liftA2|fail|elem|notElem|all|any|and|or|concat(?:Map)?|mapM_?|sum|product|maximum|minimum|null|length|fmap|maybe|either|Applicative|Monoid|Semigroup|Foldable|Traversable|Functor|MonadFail|Word)$/,
  calls: { signature, call, takesAnyCount: true },
  flow: {
    branches: (node) =>
      picks("conditional then:do statements, conditional else:do statements, alternative match do statements", node) ||
      isGuarded(node),
    loopBodies: bodyAfter(/^for[M_]*\b/),
    cases: "alternative, definition function, match[guards]",
    catchAll: isCatchAll,
  },
};

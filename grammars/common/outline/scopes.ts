// Makes the `Scopes` of a language from patterns. They see the text of a phrase, as phrases.ts gives it.
import type { Binder, Flow, Scopes } from "../../../src/language/scopes";
import type { SyntaxNode } from "../../../src/syntax/node";
import { elementsOf, type NodeTest } from "../nodes";
import { type CallStyle, outlineCalls } from "./calls";
import { type Form, FormReader, type Forms, type Role } from "./forms";
import { isStatement } from "./members";
import { hasWording, isBody, phrasesWith, textBefore, withFlags, wordingOf } from "./phrases";

export interface OutlineFlow {
  /** These describe whole statements. */
  readonly exits?: RegExp;
  readonly entries?: RegExp;
  readonly jumps?: readonly { readonly at: RegExp; readonly to?: RegExp }[];
  readonly awaits?: RegExp;
  readonly async?: RegExp;
  /** The alternatives of a match, whose blocks are branches. The equations of a definition are cases too. */
  readonly cases?: Pick<Form, "pattern" | "within">;
  readonly catchAll?: RegExp;
  /** These describe what leads up to a block. */
  readonly branches?: RegExp;
  readonly loops?: RegExp;
}

export interface OutlineScopes
  extends Forms, Pick<Scopes, "word" | "wildcards" | "sharesTopLevel" | "predefined" | "canonical"> {
  /** What leads up to a block whose names belong to the scope around it. */
  readonly transparent?: RegExp;
  /** These are tried where a word begins in the text of its statement. A word after a dot is a member in any case. */
  readonly members?: RegExp;
  /** Neither a binding nor a use, as the name of a keyword argument. */
  readonly labels?: RegExp;
  readonly writes?: RegExp;
  /** The names of modules, where a type or a value may have the same name. */
  readonly qualifiers?: RegExp;
  /** `opens` is tried where a string begins in the source. */
  readonly interpolation?: { readonly opens: RegExp; readonly code: RegExp };
  readonly calls?: CallStyle;
  readonly flow: OutlineFlow;
}

const AFTER_DOT = /(?<=[^.]\.)/;

function isAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

function wordsLike(pattern: RegExp | undefined): NodeTest {
  const sticky = pattern && withFlags(pattern, "y");
  return (token) => {
    const phrase = sticky && token.kind === "word" ? phrasesWith(token).at(-1) : undefined;
    if (!sticky || !phrase) return false;
    const { text, offsets } = wordingOf(phrase);
    // The item of a list too long to be read whole.
    const lead = phrase.kind === "item" ? "," : "";
    return isAt(sticky, lead + text, lead.length + offsets.get(token)!);
  };
}

const bodiesAfter =
  (lead: RegExp | undefined): NodeTest =>
  (node) =>
    lead !== undefined && isBody(node) && lead.test(textBefore(node));

function bindersOf({ forms }: Forms, reader: FormReader): Binder[] {
  const has =
    (role: Role): NodeTest =>
    (token) =>
      reader.readingFor(token)?.roles.get(token) === role;
  const placeOf = (token: SyntaxNode): Binder["in"] => {
    const { phrase, form, isScope } = reader.readingFor(token)!;
    return form!.isGlobal || !reader.leadOf(phrase) ? "file" : isScope ? "outer" : undefined;
  };
  const from = (token: SyntaxNode): string | undefined => reader.readingFor(token)!.groups.from;
  const isOuter = has("outer");
  const outer = forms.flatMap((form) =>
    ([undefined, "outer", "file"] as const).map((place): Binder => ({
      // Most languages let a name be defined again somehow, and the lists of members know where they do not.
      again: "overloads",
      ...form,
      at: (token) => isOuter(token) && reader.readingFor(token)!.form === form && placeOf(token) === place,
      ...(place && { in: place }),
      ...(form.pattern.source.includes("(?<from>") && { from }),
    })),
  );
  return [{ at: has("parameter") }, { at: has("inner"), again: "overloads" }, ...outer];
}

function flowOf(flow: OutlineFlow, reader: FormReader): Flow {
  const like =
    (pattern: RegExp | undefined): NodeTest =>
    (node) =>
      pattern !== undefined && reader.fits({ pattern }, node);
  const isCase: NodeTest = (node) =>
    (node.parent?.kind === "definition" && node.isElement) || (!!flow.cases && reader.fits(flow.cases, node));
  const isConditional = bodiesAfter(flow.branches);
  const takesAll = like(flow.catchAll);
  return {
    exits: like(flow.exits),
    entries: like(flow.entries),
    jumps: (flow.jumps ?? []).map(({ at, to }) => ({ at: like(at), ...(to && { to: like(to) }) })),
    awaits: like(flow.awaits),
    async: (node) => flow.async?.test(wordingOf(node).text) ?? false,
    branches: (node) => isConditional(node) || (isBody(node) && !!flow.cases && reader.fits(flow.cases, node.parent!)),
    loopBodies: bodiesAfter(flow.loops),
    cases: isCase,
    catchAll: (node) => isCase(node) && takesAll(node),
  };
}

export function outlineScopes(language: OutlineScopes): Scopes {
  const { word, wildcards, sharesTopLevel, predefined, canonical, interpolation, calls } = language;
  const reader = new FormReader(language);
  const [isLabel, isQualifier] = [wordsLike(language.labels), wordsLike(language.qualifiers)];
  const [isAfterDot, isMember] = [wordsLike(AFTER_DOT), wordsLike(language.members)];
  const isTransparent = bodiesAfter(language.transparent);
  const opens = interpolation && withFlags(interpolation.opens, "y");

  // In `f x = if a then b else c` the parts of the body lie side by side with the head, and would pass for it.
  const isFunction: NodeTest = (node) => {
    const bodyAt = isStatement(node) ? reader.read(node).bodyAt : undefined;
    if (bodyAt === undefined) return false;
    const { offsets } = wordingOf(node);
    const startOf = (part: SyntaxNode): number => offsets.get(part) ?? (part.isToken ? -1 : startOf(part.children[0]!));
    return elementsOf(node).filter((part) => startOf(part) >= bodyAt).length <= 1;
  };

  return {
    names: { value: (token) => token.kind === "word" && !isQualifier(token), module: isQualifier },
    ...(word && { word }),
    ignored(token) {
      const role = reader.readingFor(token)?.roles.get(token);
      return role ? role === "skipped" : isLabel(token);
    },
    members: (token) => isAfterDot(token) || isMember(token),
    writes: wordsLike(language.writes),
    interpolations: opens
      ? [
          {
            literals: ({ role, source, start }) => role !== "code" && isAt(opens, source.text, start),
            ...interpolation,
          },
        ]
      : [],
    functions: isFunction,
    blocks: (node) =>
      hasWording(node) ? reader.read(node).isScope : isBody(node) && !isTransparent(node) && !reader.isModule(node),
    binders: bindersOf(language, reader),
    ...(wildcards && { wildcards }),
    ...(sharesTopLevel && { sharesTopLevel }),
    ...(predefined && { predefined }),
    ...(canonical && { canonical }),
    ...(calls && { calls: outlineCalls(calls, reader) }),
    flow: flowOf(language.flow, reader),
  };
}

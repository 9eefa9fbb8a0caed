// Finds what a phrase binds, from the forms that a language lists.
import type { Binder } from "../../../src/language/scopes";
import type { SyntaxNode } from "../../../src/syntax/node";
import { perNode } from "../nodes";
import { isStatement } from "./members";
import { anyBut, bodyAround, pattern, phraseOf, phrasesWith, textBefore, withFlags, wordingOf } from "./phrases";

/**
 * A kind of phrase that binds names. The groups of its pattern say where: `name` holds those that are seen outside of
 * it; `parameters`, and any group that begins with `own`, those that are seen only inside. The words of `skip` mean
 * nothing. `from` makes it an import, whose other words mean nothing either.
 */
export interface Form extends Pick<Binder, "visible" | "again" | "isMember" | "isConstant"> {
  /** For a function, it ends where the body begins. */
  readonly pattern: RegExp;
  /** What must lead up to its block; for a clause, its statement. Nothing leads up to the top level or a module. */
  readonly within?: RegExp;
  /** Finds the names in the group `name`. Unless given, that is one word, or a pattern with variables. */
  readonly names?: RegExp;
  readonly isFunction?: boolean;
  /** Its names belong to the file, wherever it stands. */
  readonly isGlobal?: boolean;
}

/** It may begin anywhere in a phrase, and binds only inside that. */
export interface Lambda extends Pick<Form, "pattern" | "isFunction"> {
  /** Between round brackets, a comma does not end it. */
  readonly spansCommas?: boolean;
}

export interface Forms {
  /** For statements and clauses. The first that fits counts. */
  readonly forms: readonly Form[];
  readonly lambdas?: readonly Lambda[];
  /** How the words begin that a pattern binds. Any word does, unless given. */
  readonly variable?: RegExp;
  /** The parts of a pattern that bind nothing: types and defaults. */
  readonly annotation: RegExp;
  /** What leads up to a block whose definitions count as those of the file. */
  readonly modules?: RegExp;
}

/** An annotation that begins with `mark` and reaches to the end of its item. */
export const annotation = (mark: string): RegExp => pattern`(?:${mark})${anyBut(",;")}*`;

/** The same, where parameters are parted by spaces: outside of brackets it ends at one. */
export const tightAnnotation = (mark: string): RegExp =>
  pattern`(?<=[([{,][^()[\]{}]*)${annotation(mark).source}|(?:${mark}) ?${anyBut(", ")}*`;

export type Role = "outer" | "inner" | "parameter" | "skipped";

/** What the forms make of one phrase. */
export interface Reading {
  readonly phrase: SyntaxNode;
  readonly form: Form | undefined;
  readonly groups: Readonly<Record<string, string | undefined>>;
  readonly roles: ReadonlyMap<SyntaxNode, Role>;
  readonly isScope: boolean;
  /** For a function: where in the text its body begins. */
  readonly bodyAt: number | undefined;
}

const WORD = /[^\s()[\]{},;]+/g;

/** The node in which a lambda that begins with a token binds its names. */
function reachOf(first: SyntaxNode, spansCommas = false): SyntaxNode | undefined {
  const phrase = phraseOf(first);
  return spansCommas && phrase?.parent?.kind === "()" ? phrase.parent : phrase;
}

export class FormReader {
  private readonly patterns = new Map<RegExp, RegExp>();

  constructor(private readonly language: Forms) {}

  /** What `within` is tried on. */
  readonly leadOf = perNode((phrase): string => {
    if (phrase.kind === "clause") return wordingOf(phraseOf(phrase)!).text;
    const body = bodyAround(phrase);
    return !body || this.isModule(body) ? "" : textBefore(body) || "…";
  });

  isModule(body: SyntaxNode): boolean {
    const owner = phraseOf(body)!;
    const statement = owner.kind === "clause" ? phraseOf(owner)! : owner;
    return statement.kind === "statement" && !!this.language.modules?.test(textBefore(body)) && !this.leadOf(statement);
  }

  fits({ pattern, within }: Pick<Form, "pattern" | "within">, node: SyntaxNode): boolean {
    if (!isStatement(node) || node.kind === "item") return false;
    return (!within || within.test(this.leadOf(node))) && pattern.test(wordingOf(node).text);
  }

  /** The reading in which a token has a role. */
  readonly readingFor = perNode((token): Reading | undefined =>
    phrasesWith(token)
      .map(this.read)
      .find(({ roles }) => roles.has(token)),
  );

  readonly read = perNode((phrase): Reading => {
    const { text, offsets } = wordingOf(phrase);
    const form = this.language.forms.find((one) => this.fits(one, phrase));
    const [match] = form ? this.matches(form.pattern, text) : [];
    const tokenAt = new Map([...offsets].map(([token, offset]) => [offset, token]));
    const lambdas = (this.language.lambdas ?? []).flatMap(({ pattern, isFunction, spansCommas }) =>
      this.matches(pattern, text)
        .filter(({ index }) => tokenAt.has(index) && reachOf(tokenAt.get(index)!, spansCommas) === phrase)
        .map((found) => ({ found, isFunction })),
    );

    const roles = new Map<SyntaxNode, Role>();
    let isScope = false;
    for (const found of [...lambdas.map((lambda) => lambda.found), ...(match ? [match] : [])]) {
      for (const [group, span] of Object.entries(found.indices!.groups ?? {})) {
        if (!span || group === "from") continue;
        const isParameter = group === "parameters" && found === match;
        const role = group === "name" ? "outer" : group === "skip" ? "skipped" : isParameter ? "parameter" : "inner";
        const binds = this.binderOf(found.groups![group]!, role, form);
        isScope ||= role === "inner" || role === "parameter";
        for (let at = span[0]; at < span[1]; at++) {
          const token = tokenAt.get(at);
          if (token?.kind === "word" && binds(token.text, at - span[0])) roles.set(token, role);
        }
      }
    }
    const groups = match?.groups ?? {};
    if (groups.from !== undefined) for (const token of offsets.keys()) roles.set(token, roles.get(token) ?? "skipped");
    const head = form?.isFunction ? match : lambdas.find(({ isFunction }) => isFunction)?.found;
    const bodyAt = head && head.index + head[0].length;
    return { phrase, form, groups, roles, isScope: isScope || head !== undefined, bodyAt };
  });

  /** A pattern with spaces in place of its annotations. */
  withoutAnnotations(text: string): string {
    return text.replace(this.compiled(this.language.annotation), (part) => " ".repeat(part.length));
  }

  isVariable(word: string): boolean {
    return word !== "_" && (this.language.variable?.test(word) ?? true);
  }

  /** Tells whether the word at an offset in a group takes the role of that group. */
  private binderOf(text: string, role: Role, form: Form | undefined): (word: string, at: number) => boolean {
    if (role === "skipped") return () => true;
    if (role === "outer" && form?.names) {
      const starts = new Set(this.matches(form.names, text).map(({ index }) => index));
      return (_, at) => starts.has(at);
    }
    const bare = this.withoutAnnotations(text);
    const isOneName = role === "outer" && text !== "_" && text.match(WORD)?.[0] === text && bare === text;
    return (word, at) =>
      bare[at] !== " " &&
      !/[\w)]\.$/.test(bare.slice(0, at)) &&
      ((isOneName && word === text) || this.isVariable(word));
  }

  private compiled(pattern: RegExp): RegExp {
    if (!this.patterns.has(pattern)) this.patterns.set(pattern, withFlags(pattern, "dg"));
    return this.patterns.get(pattern)!;
  }

  private matches(pattern: RegExp, text: string): RegExpExecArray[] {
    return [...text.matchAll(this.compiled(pattern))];
  }
}

import type { Call, Calls, Parameter, Signature } from "../../../src/language/scopes";
import type { SyntaxNode } from "../../../src/syntax/node";
import { elementsOf } from "../nodes";
import type { FormReader } from "./forms";
import { anyBut, GROUP, pattern, phraseOf, textBefore, withFlags, wordingOf } from "./phrases";

/** How a language writes parameters and arguments. The patterns for a parameter see the list from there on. */
export interface CallStyle {
  /** Arguments follow the function between spaces, rather than between brackets and commas. */
  readonly isCurried?: boolean;
  readonly optional?: RegExp;
  readonly variadic?: RegExp;
  /** A parameter or an argument that has no place in the order, such as an implicit one. */
  readonly unplaced?: RegExp;
  /** Captures the name of a keyword argument. */
  readonly keyword?: RegExp;
  /** Sticky, and tried at the callee in the text of its phrase: the arguments are not all in the list. */
  readonly unlisted?: RegExp;
  /** `x.f(y)` means `f(x, y)`. */
  readonly passesReceiver?: boolean;
}

const ITEMS = withFlags(pattern`(?! )${anyBut(",;")}+`, "g");
const ATOMS = withFlags(pattern`${anyBut(", ")}+`, "g");
const LISTED = pattern`^(?:(?=\[)${GROUP})?(?=\()(${GROUP})`;
const APPLIED = pattern`^((?: (?!(?:then|else|in|with|of|do|to|where|when)(?: |$))(?=[\p{L}\p{N}_"([{])${anyBut(", ")}+)+)`;
const ONE_NAME = /^[\s(~]*(?:mut )?([\p{L}_][\p{L}\p{N}_']*)[\s)]*$/u;

/** A type signature has the parameters of its equation, if there is only one. */
function definingPhrase(phrase: SyntaxNode): SyntaxNode | undefined {
  if (phrase.parent!.kind !== "definition") return phrase;
  const [, equation, second] = elementsOf(phrase.parent);
  return second ? undefined : equation;
}

export function outlineCalls(style: CallStyle, reader: FormReader): Calls {
  const { isCurried = false, optional, variadic, unplaced, keyword, unlisted, passesReceiver } = style;
  const split = (list: string): RegExpExecArray[] =>
    [...(isCurried ? list.matchAll(ATOMS) : list.slice(1, -1).matchAll(ITEMS))].filter(
      ([text]) => !unplaced?.test(text),
    );

  function parameter({ 0: text, index, input }: RegExpExecArray): Parameter {
    const word = ONE_NAME.exec(reader.withoutAnnotations(text))?.[1];
    const onward = input.slice(index);
    return {
      name: word !== undefined && reader.isVariable(word) ? word : "_",
      isOptional: optional?.test(onward) ?? false,
      rest: variadic?.test(onward) ? "positional" : undefined,
    };
  }

  function signature(name: SyntaxNode): Signature | undefined {
    const reading = reader.readingFor(name);
    const phrase = reading?.roles.get(name) === "outer" ? definingPhrase(reading.phrase) : undefined;
    const list = phrase && reader.read(phrase).groups.parameters;
    return list ? { parameters: split(list).map(parameter) } : undefined;
  }

  function call(name: SyntaxNode): Call | undefined {
    const { text, offsets } = wordingOf(phraseOf(name)!);
    const at = offsets.get(name);
    const isArgument = isCurried && name.previous?.named && name.previous.kind !== "operator";
    if (at === undefined || isArgument) return undefined;
    if (unlisted) unlisted.lastIndex = at;
    const list = (isCurried ? APPLIED : LISTED).exec(text.slice(at + name.text.length))?.[1];
    if (list === undefined || unlisted?.test(text)) return undefined;
    const all = split(list);
    const keywords = all.flatMap(([argument]) => keyword?.exec(argument)?.[1] ?? []);
    const receivers = passesReceiver && textBefore(name).endsWith(".") ? 1 : 0;
    return { node: name.parent!, positional: all.length - keywords.length + receivers, keywords };
  }

  return { signature, call, takesAnyCount: isCurried };
}

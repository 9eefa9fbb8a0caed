import type { Call, Calls, Parameter, Signature } from "../language/scopes";
import type { SyntaxNode } from "../syntax/node";
import { counted } from "../text/counted";

const byPosition = ({ parameters }: Signature): Parameter[] =>
  parameters.filter(({ rest, isKeywordOnly }) => !rest && !isKeywordOnly);

/** Undefined unless all that a name is bound to has one signature: of overloads, nobody can say which is meant. */
export function soleSignature(calls: Calls, definitions: readonly SyntaxNode[]): Signature | undefined {
  const signatures = definitions.map(calls.signature);
  return new Set(signatures.map((signature) => JSON.stringify(signature))).size === 1 ? signatures[0] : undefined;
}

/** Why a call does not fit a function, as the end of "the call …". */
export function misfit({ positional, keywords, hasSpread }: Call, signature: Signature): string | undefined {
  const { parameters } = signature;
  const takes = (rest: Parameter["rest"]): boolean => parameters.some((parameter) => parameter.rest === rest);
  const slots = byPosition(signature);
  const unknown = keywords.find((keyword) => !parameters.some(({ name }) => name === keyword));
  if (unknown !== undefined && !takes("keywords")) return `passes \`${unknown}\`, which is no longer a parameter`;
  if (hasSpread) return undefined;
  if (positional > slots.length && !takes("positional"))
    return `passes ${counted(positional, "argument")}, and there is room for ${slots.length}`;
  const filled = slots.slice(0, positional);
  const missing = parameters.find(
    (one) => !one.rest && !one.isOptional && !filled.includes(one) && !keywords.includes(one.name),
  );
  return missing && `passes nothing for \`${missing.name}\``;
}

/** Says so if an argument of a call written for `was` now goes to another parameter, though its own is still there. */
export function shiftedArgument({ positional }: Call, was: Signature, is: Signature): string | undefined {
  const [before, now] = [byPosition(was), byPosition(is)];
  const placeIn = (slots: readonly Parameter[], name: string): number => slots.findIndex((one) => one.name === name);
  for (const [at, { name }] of before.slice(0, positional).entries()) {
    const heir = now[at]?.name;
    if (heir !== undefined && heir !== name && name !== "_" && placeIn(now, name) >= 0)
      return `passes its \`${name}\` where \`${heir}\` is now expected`;
  }
  return undefined;
}

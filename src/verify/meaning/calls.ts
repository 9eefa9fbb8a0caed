import type { Signature } from "../../language/scopes";
import { misfit, shiftedArgument } from "../../meaning/calls";
import type { Reference } from "./uses";

export interface Mismatch {
  /** The end of "the call …". */
  readonly problem: string;
  readonly isDoubt: boolean;
}

/** Undefined unless all that the name is bound to has one signature: of overloads, nobody can say which is meant. */
function signatureOf({ names, bindings }: Reference): Signature | undefined {
  const signatures = bindings.map(({ token }) => names.scopes.calls!.signature(token));
  return new Set(signatures.map((signature) => JSON.stringify(signature))).size === 1 ? signatures[0] : undefined;
}

/** How a call that suited its function in a side fails to suit it in the merged text. */
export function findCallMismatch(was: Reference, now: Reference): Mismatch | undefined {
  const { calls } = now.names.scopes;
  const [oldCall, call] = [was, now].map(({ use }) =>
    use.token.start === use.start ? calls?.call(use.token) : undefined,
  );
  if (!calls || !oldCall || !call) return undefined;
  const [before, after] = [signatureOf(was), signatureOf(now)];
  if (!before || !after || JSON.stringify(before) === JSON.stringify(after)) return undefined;

  // The other side may have adapted this very call, on another of its lines.
  const isAsWritten = oldCall.node.text.replace(/\s/g, "") === call.node.text.replace(/\s/g, "");
  const shifted = isAsWritten ? shiftedArgument(call, before, after) : undefined;
  if (shifted) return { problem: shifted, isDoubt: false };
  const problem = misfit(oldCall, before) ? undefined : misfit(call, after);
  if (problem) return { problem, isDoubt: calls.takesAnyCount === true && !(before.isDeclared && after.isDeclared) };
  if (!isAsWritten || Boolean(before.isAsync) === Boolean(after.isAsync)) return undefined;
  return { problem: `was written when it was ${before.isAsync ? "asynchronous" : "synchronous"}`, isDoubt: true };
}

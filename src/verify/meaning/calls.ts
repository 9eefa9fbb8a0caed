import type { Call, Calls, Signature } from "../../language/scopes";
import { misfit, shiftedArgument, soleSignature } from "../../meaning/calls";
import type { Reference } from "./uses";

export interface Mismatch {
  /** The end of "the call …". */
  readonly problem: string;
  readonly isDoubt: boolean;
}

/** A call, and the function that it calls, in one version. */
export interface Application {
  readonly call: Call;
  readonly signature: Signature;
}

/** How a call that suited its function in a side fails to suit it in the merged text. */
export function findCallMismatch(was: Reference, now: Reference): Mismatch | undefined {
  const { calls } = now.names.scopes;
  const [oldCall, call] = [was, now].map(({ use }) =>
    use.token.start === use.start ? calls?.call(use.token) : undefined,
  );
  if (!calls || !oldCall || !call) return undefined;
  const [before, after] = [was, now].map(({ bindings }) =>
    soleSignature(
      calls,
      bindings.map(({ token }) => token),
    ),
  );
  return before && after && compareCalls(calls, { call: oldCall, signature: before }, { call, signature: after });
}

export function compareCalls(
  calls: Calls,
  { call: oldCall, signature: before }: Application,
  { call, signature: after }: Application,
): Mismatch | undefined {
  // The other side may have adapted this very call, on another of its lines.
  const isAsWritten = oldCall.node.text.replace(/\s/g, "") === call.node.text.replace(/\s/g, "");
  const shifted = isAsWritten ? shiftedArgument(call, before, after) : undefined;
  if (shifted) return { problem: shifted, isDoubt: false };
  const problem = misfit(oldCall, before) ? undefined : misfit(call, after);
  if (problem) return { problem, isDoubt: calls.takesAnyCount === true && !(before.isDeclared && after.isDeclared) };
  if (!isAsWritten || Boolean(before.isAsync) === Boolean(after.isAsync)) return undefined;
  return { problem: `was written when it was ${before.isAsync ? "asynchronous" : "synchronous"}`, isDoubt: true };
}

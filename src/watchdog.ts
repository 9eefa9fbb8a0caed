import { Script } from "node:vm";
import type { Budget } from "./limits";

/** Lets the budget's own checks, which stop at a safe point, come first. */
const GRACE_MS = 1000;
const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;
const SLOT = Symbol.for("offside.watched");

/** Runs `work`, and breaks it off once the budget's time is up even if it never looks at the clock. */
export function watched<T>(budget: Budget, work: () => T): T {
  const timeout = Math.min(Math.ceil(Math.max(budget.remainingMs, 0)) + GRACE_MS, LONGEST_TIMEOUT_MS);
  const slots = new Script("globalThis").runInThisContext() as Record<symbol, unknown>;
  slots[SLOT] = work;
  try {
    return new Script(`globalThis[Symbol.for("${SLOT.description}")]()`).runInThisContext({
      timeout,
      displayErrors: false,
    }) as T;
  } catch (error) {
    budget.checkTime();
    throw error;
  } finally {
    slots[SLOT] = undefined;
  }
}

import { setFlagsFromString } from "node:v8";

/** A merge of less than this is over before optimised code has made up for its compilation. */
const SHORT_RUN_BYTES = 200_000;

/** Sets V8 up for a merge of this size. Gives a name for the settings, as compiled code fits only its own. */
export function tuneEngine(bytes: number): string {
  if (bytes >= SHORT_RUN_BYTES) return "large";
  // Nor is it worth waking other threads to collect so little garbage.
  // The last two are what loading WebAssembly sets, which would otherwise spoil the cache of compiled code.
  setFlagsFromString("--no-opt --no-parallel-scavenge --no-wasm-tier-up --no-wasm-dynamic-tiering");
  return "small";
}

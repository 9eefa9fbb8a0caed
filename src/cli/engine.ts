// V8's defaults suit a server. Most runs of offside are over before optimised code has made up for its compilation.
import { setFlagsFromString } from "node:v8";

const SHORT_RUN_BYTES = 200_000;
const SHORT_RUN_FLAGS = [
  "--no-opt",
  // Little garbage is made: it is collected seldom, and by one thread.
  "--semi-space-growth-factor=16",
  "--no-parallel-scavenge",
  // Else each pattern is compiled twice, first for an interpreter.
  "--no-regexp-tier-up",
  // Loading WebAssembly sets these, and compiled code fits only the flags that it was made with.
  "--no-wasm-tier-up",
  "--no-wasm-dynamic-tiering",
].join(" ");

let bytesSoFar = 0;

export function tuneForShortRun(): void {
  setFlagsFromString(SHORT_RUN_FLAGS);
}

/** Starts the optimiser once the files of this run add up to enough work. */
export function tuneForFile(bytes: number): void {
  if (bytesSoFar < SHORT_RUN_BYTES && (bytesSoFar += bytes) >= SHORT_RUN_BYTES) setFlagsFromString("--opt");
}

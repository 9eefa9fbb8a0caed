// The native tree-sitter module, without its JavaScript wrapper: finding, compiling and setting that up takes longer
// than parsing a file of ordinary size. package.json pins the version that these types describe.
import { existsSync } from "node:fs";
import { dirname, join, toNamespacedPath } from "node:path";
import { loadModule } from "../installation";

export interface NativeTree {
  /** Makes the root the node that the next call of `NodeMethods` is about. */
  rootNode(): void;
  /** The row and column of the start, the old end and the new end; then their offsets. */
  edit(...numbers: number[]): void;
}

interface NativeParser {
  setLanguage(language: unknown): void;
  setTimeoutMicros(micros: number): void;
  reset(): void;
  parse(readFrom: (offset: number) => string, old: NativeTree | undefined): NativeTree | null;
}

interface NativeRuntime {
  readonly Parser: new () => NativeParser;
  readonly NodeMethods: { hasError(tree: NativeTree): boolean; walk(tree: NativeTree): unknown };
}

/** A copy of its own, which the wrapper of another user of tree-sitter in this process has not changed. */
export function openBinary(file: string): Record<string, unknown> {
  const module = { exports: {} };
  process.dlopen(module, toNamespacedPath(file));
  return module.exports;
}

let runtime: NativeRuntime | undefined;

export function nativeRuntime(): NativeRuntime {
  if (runtime) return runtime;
  const folder = dirname(loadModule.resolve("tree-sitter/package.json"));
  // It is compiled at install only where the prebuilt one does not load.
  const compiled = join(folder, "build", "Release", "tree_sitter_runtime_binding.node");
  const prebuilt = join(folder, "prebuilds", `${process.platform}-${process.arch}`, "tree-sitter.node");
  return (runtime = openBinary(existsSync(compiled) ? compiled : prebuilt) as unknown as NativeRuntime);
}

// Says why every grammar runs as WebAssembly, and how to get the native parser.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { distDirectory, loadModule } from "../installation";
import type { Language } from "../language/profile";
import { grammarFiles } from "../syntax/grammar-files";
import { nativeRuntime } from "../syntax/native";

const TOOLS = "a C++ compiler, make and Python";

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export function nativeAdvice(languages: readonly Language[]): string {
  if (process.env.OFFSIDE_PARSER === "wasm") return "to use them, unset OFFSIDE_PARSER";
  const platform = `${process.platform}-${process.arch}`;
  const isShipped = languages.some(
    ({ reader }) => "package" in reader && existsSync(join(distDirectory, grammarFiles(reader).native)),
  );
  if (!isShipped) return `this copy has none for ${platform}; install a package that was packed on this platform`;
  const folder = attempt(() => dirname(loadModule.resolve("tree-sitter/package.json")));
  // npm removes an optional dependency that it could not compile.
  if (!folder) return `the package tree-sitter is missing; get ${TOOLS}, then install offside again`;
  // Unlike `npm rebuild`, this is the same for a global and a local copy, and whatever scripts npm allows by default.
  if (!attempt(nativeRuntime)) return `to compile them, get ${TOOLS}, then run: npm run install --prefix "${folder}"`;
  return `the grammars that were prebuilt for ${platform} do not load on this system`;
}

import { basename } from "node:path";
import type { Grammar } from "../language/profile";

/** Where the build puts a grammar's files, relative to dist/. */
export function grammarFiles(grammar: Grammar): { folder: string; native: string; wasm: string } {
  const folder = `grammars/${basename(grammar.package)}`;
  return {
    folder,
    native: `${folder}/${process.platform}-${process.arch}.node`,
    wasm: `${folder}/${basename(grammar.wasm)}.gz`,
  };
}

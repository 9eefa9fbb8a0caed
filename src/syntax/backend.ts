import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type NativeParser from "tree-sitter";
import type * as Wasm from "web-tree-sitter";
import { OffsideError } from "../errors";
import { distDirectory, loadModule } from "../installation";
import type { Budget } from "../limits";
import { grammarFiles } from "./grammar-files";
import type { Grammar } from "./language";

export type BackendName = "native" | "wasm";

/** The part of a tree-sitter cursor that both back ends share. */
export interface Cursor {
  readonly nodeType: string;
  readonly nodeTypeId: number;
  readonly nodeIsNamed: boolean;
  readonly nodeIsMissing: boolean;
  readonly currentFieldId: number;
  readonly currentFieldName: string | null | undefined;
  readonly startIndex: number;
  readonly endIndex: number;
  gotoFirstChild(): boolean;
  gotoNextSibling(): boolean;
  gotoParent(): boolean;
}

export interface Backend {
  readonly name: BackendName;
  /** Parses `text` and lends `read` a cursor at the root. */
  parse<T>(text: string, budget: Budget, read: (cursor: Cursor) => T): T;
}

function loadNative(grammar: Grammar): Backend {
  const Parser = loadModule("tree-sitter") as typeof NativeParser;
  const binary = loadModule(join(distDirectory, grammarFiles(grammar).native)) as Record<string, unknown>;
  const parser = new Parser();
  parser.setLanguage((grammar.nativeExport ? binary[grammar.nativeExport] : binary) as NativeParser.Language);
  return {
    name: "native",
    parse(text, budget, read) {
      parser.reset();
      parser.setTimeoutMicros(Math.min(Math.max(budget.remainingMs + 1, 1) * 1000, 0xffffffff));
      const tree = parser.parse(text) as NativeParser.Tree | null;
      budget.checkTime();
      if (!tree) throw new OffsideError("the parser gave up");
      return read(tree.walk() as unknown as Cursor);
    },
  };
}

let wasmRuntime: Promise<typeof Wasm> | undefined;

async function startWasmRuntime(): Promise<typeof Wasm> {
  const runtime = loadModule("web-tree-sitter") as typeof Wasm;
  await runtime.Parser.init();
  return runtime;
}

async function loadWasm(grammar: Grammar): Promise<Backend> {
  const file = join(distDirectory, grammarFiles(grammar).wasm);
  if (!existsSync(file)) throw new OffsideError("its grammar needs the native tree-sitter module, which did not load");
  const runtime = await (wasmRuntime ??= startWasmRuntime());
  const parser = new runtime.Parser().setLanguage(await runtime.Language.load(readFileSync(file)));
  return {
    name: "wasm",
    parse(text, budget, read) {
      parser.reset();
      const tree = parser.parse(text, null, { progressCallback: () => budget.remainingMs <= 0 });
      budget.checkTime();
      if (!tree) throw new OffsideError("the parser gave up");
      const cursor = tree.walk();
      try {
        return read(cursor);
      } finally {
        cursor.delete();
        tree.delete();
      }
    },
  };
}

/** The native parser where it loads, else the WebAssembly one. `OFFSIDE_PARSER=native|wasm` insists on one. */
export async function loadBackend(grammar: Grammar, wanted = process.env.OFFSIDE_PARSER): Promise<Backend> {
  if (wanted === "wasm") return loadWasm(grammar);
  try {
    return loadNative(grammar);
  } catch (error) {
    if (wanted === "native") throw error;
    return loadWasm(grammar);
  }
}

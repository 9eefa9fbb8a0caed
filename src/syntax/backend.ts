import { readFileSync } from "node:fs";
import { join } from "node:path";
import type * as V8 from "node:v8";
import type * as Zlib from "node:zlib";
import type * as Wasm from "web-tree-sitter";
import { OffsideError } from "../errors";
import { distDirectory, loadModule } from "../installation";
import type { Budget } from "../limits";
import { grammarFiles } from "./grammar-files";
import type { Grammar } from "../language/profile";
import { nativeRuntime, type NativeTree, openBinary } from "./native";
import type { TextEdit } from "./text-edits";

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
  readonly currentDescendantIndex: number;
  gotoDescendant(index: number): void;
  gotoFirstChild(): boolean;
  gotoLastChild(): boolean;
  gotoNextSibling(): boolean;
  gotoParent(): boolean;
}

/** One of tree-sitter's own trees. */
export interface Parsed {
  readonly hasError: boolean;
  /** Lends `use` a new cursor at the root. */
  read<T>(use: (cursor: Cursor) => T): T;
  /** Parses an edit of this tree's text, as far as it changed. */
  derive(text: string, edits: readonly TextEdit[], budget: Budget): Parsed;
  /** Frees it now, which the garbage collector would otherwise do later. */
  release(): void;
}

export interface Backend {
  readonly name: BackendName;
  parse(text: string, budget: Budget): Parsed;
}

/** What the two back ends do differently. */
interface Engine<Raw> {
  parse(text: string, old: Raw | undefined, budget: Budget): Raw | null;
  /** A copy of a tree with the edits noted in it. */
  edited(tree: Raw, text: string, edits: readonly TextEdit[]): Raw | undefined;
  hasError(tree: Raw): boolean;
  walk(tree: Raw): Cursor;
  release(thing: Raw | Cursor): void;
}

function backendOver<Raw>(name: BackendName, engine: Engine<Raw>): Backend {
  const parse = (text: string, budget: Budget, old?: Raw): Parsed => {
    const tree = engine.parse(text, old, budget);
    if (old) engine.release(old);
    if (!tree) budget.checkTime();
    if (!tree) throw new OffsideError("the parser gave up");
    const hasError = engine.hasError(tree);
    if (old && hasError) {
      // How the parser recovers from an error depends on what it reuses, and a verdict must not.
      engine.release(tree);
      return parse(text, budget);
    }
    return {
      hasError,
      read(use) {
        const cursor = engine.walk(tree);
        try {
          return use(cursor);
        } finally {
          engine.release(cursor);
        }
      },
      derive: (edited, edits, rest) => parse(edited, rest, hasError ? undefined : engine.edited(tree, text, edits)),
      release: () => engine.release(tree),
    };
  };
  return { name, parse };
}

function loadNative(grammar: Grammar): Backend {
  const { Parser, NodeMethods } = nativeRuntime();
  const binary = openBinary(join(distDirectory, grammarFiles(grammar).native));
  const parser = new Parser();
  parser.setLanguage(grammar.nativeExport ? binary[grammar.nativeExport] : binary);
  const parse = (text: string, old: NativeTree | undefined): NativeTree | null =>
    parser.parse((offset) => text.slice(offset), old);
  const atRoot = (tree: NativeTree): NativeTree => {
    tree.rootNode();
    return tree;
  };
  return backendOver<NativeTree>("native", {
    parse(text, old, budget) {
      parser.reset();
      parser.setTimeoutMicros(Math.min(Math.max(budget.remainingMs + 2, 1) * 1000, 0xffffffff));
      return parse(text, old);
    },
    edited(tree, text, edits) {
      // The native module has no way to copy a tree but to parse its text against it.
      const copy = parse(text, tree);
      for (const { startPosition, oldEndPosition, newEndPosition, startIndex, oldEndIndex, newEndIndex } of edits) {
        const points = [startPosition, oldEndPosition, newEndPosition].flatMap(({ row, column }) => [row, column]);
        copy?.edit(...points, startIndex, oldEndIndex, newEndIndex);
      }
      return copy ?? undefined;
    },
    hasError: (tree) => NodeMethods.hasError(atRoot(tree)),
    walk: (tree) => NodeMethods.walk(atRoot(tree)) as Cursor,
    // The garbage collector frees native trees.
    release: () => undefined,
  });
}

let wasmRuntime: Promise<typeof Wasm> | undefined;

async function startWasmRuntime(): Promise<typeof Wasm> {
  const runtime = loadModule("web-tree-sitter") as typeof Wasm;
  await runtime.Parser.init();
  // A grammar's lexer is one huge function. V8 may take minutes to optimise it, and the process cannot end before then.
  (loadModule("node:v8") as typeof V8).setFlagsFromString("--no-wasm-tier-up --no-wasm-dynamic-tiering");
  return runtime;
}

async function loadWasm(grammar: Grammar): Promise<Backend> {
  const file = join(distDirectory, grammarFiles(grammar).wasm);
  const runtime = await (wasmRuntime ??= startWasmRuntime());
  const binary = (loadModule("node:zlib") as typeof Zlib).gunzipSync(readFileSync(file));
  const parser = new runtime.Parser().setLanguage(await runtime.Language.load(binary));
  return backendOver<Wasm.Tree>("wasm", {
    parse(text, old, budget) {
      parser.reset();
      return parser.parse(text, old, { progressCallback: () => budget.remainingMs <= 0 });
    },
    edited(tree, _text, edits) {
      const copy = tree.copy();
      for (const edit of edits) copy.edit(new runtime.Edit(edit));
      return copy;
    },
    hasError: (tree) => tree.rootNode.hasError,
    walk: (tree) => tree.walk(),
    release: (thing) => (thing as Wasm.Tree | Wasm.TreeCursor).delete(),
  });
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

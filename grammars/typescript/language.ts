import type { Language } from "../../src/language/profile";
import { language as javascript } from "../javascript/language";
import { callShapes, scopes } from "../javascript/scopes";
import { listedCalls } from "../common/calls";

export const language: Language = {
  ...javascript,
  id: "typescript",
  name: "TypeScript",
  aliases: ["ts"],
  extensions: [".ts", ".mts", ".cts"],
  interpreters: ["ts-node", "tsx", "deno"],
  // Qt keeps its translations in XML files that end in .ts.
  claims: (text) => !/^\s*<(\?xml|!DOCTYPE)/.test(text),
  scopes: { ...scopes, calls: listedCalls(callShapes) },
  reader: {
    ...javascript.reader,
    package: "tree-sitter-typescript",
    wasm: "tree-sitter-typescript.wasm",
    nativeExport: "typescript",
  },
};

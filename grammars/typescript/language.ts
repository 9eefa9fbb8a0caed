import type { Language } from "../../src/language/profile";
import { language as javascript } from "../javascript/language";

export const language: Language = {
  ...javascript,
  id: "typescript",
  name: "TypeScript",
  aliases: ["ts"],
  extensions: [".ts", ".mts", ".cts"],
  interpreters: ["ts-node", "tsx", "deno"],
  // Qt keeps its translations in XML files that end in .ts.
  claims: (text) => !/^\s*<(\?xml|!DOCTYPE)/.test(text),
  reader: {
    ...javascript.reader,
    package: "tree-sitter-typescript",
    wasm: "tree-sitter-typescript.wasm",
    nativeExport: "typescript",
  },
};

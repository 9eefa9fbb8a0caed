import type { Language } from "../../src/syntax/language";
import { language as typescript } from "../typescript/language";

export const language: Language = {
  ...typescript,
  id: "tsx",
  name: "TSX",
  aliases: [],
  extensions: [".tsx"],
  interpreters: [],
  reader: { ...typescript.reader, wasm: "tree-sitter-tsx.wasm", nativeExport: "tsx" },
};

import type { Language } from "../../src/language/profile";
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

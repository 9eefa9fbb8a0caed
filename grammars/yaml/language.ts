import type { Language } from "../../src/language/profile";
import { hiddenSpace } from "./hidden-space";
import { member, plainForm } from "./members";
import { padding } from "./padding";
import { reshape } from "./reshape";
import { rules } from "./rules";
import { skimming } from "./rules/skimming";

export const language: Language = {
  id: "yaml",
  name: "YAML",
  extensions: [".yml", ".yaml"],
  isData: true,
  fileNames: [".clang-format", "CITATION.cff"],
  reader: {
    package: "@tree-sitter-grammars/tree-sitter-yaml",
    wasm: "tree-sitter-yaml.wasm",
    comments: ["comment"],
    strings: [],
    texts: ["block_scalar", "plain_scalar", "double_quote_scalar", "single_quote_scalar"],
    padding,
    reshape,
  },
  offside: true,
  lists: {
    stream: {},
    block_mapping: { aligned: true },
    block_sequence: { aligned: true },
    flow_mapping: { separator: "," },
    flow_sequence: { separator: "," },
  },
  member,
  plainForm,
  hiddenSpace,
  rules,
  skimming,
};

import type { Language } from "../../src/language/profile";
import { higherVersion, SEMVER } from "../common/families/versions";
import { data } from "./data";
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
  // An action of a workflow, a hook of pre-commit, a chart.
  prefers: higherVersion(SEMVER, (token) => data.isAt(token, "** uses|rev|version|appVersion")),
  hiddenSpace,
  rules,
  skimming,
};

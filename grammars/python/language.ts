import type { Language } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { higherVersion, PEP_440 } from "../common/families/versions";
import { commas } from "../common/nodes";
import { inStandardQuotes, soleContent } from "../common/plain-forms";
import { member } from "./members";
import { modules } from "./modules";
import { reshape } from "./reshape";
import { rules } from "./rules";
import { skimming } from "./rules/skimming";
import { scopes } from "./scopes";

const INDIVISIBLE = [
  "binary_operator",
  "boolean_operator",
  "comparison_operator",
  "not_operator",
  "unary_operator",
  "conditional_expression",
  "augmented_assignment",
];

function plainForm(node: SyntaxNode): SyntaxNode | string | undefined {
  if (node.kind === "string") return inStandardQuotes(node.text);
  if (node.kind === "parenthesized_expression") return soleContent(node);
  return !node.named && node.parent?.kind === "import_names" && node.kind !== "," ? "" : undefined;
}

export const language: Language = {
  id: "python",
  name: "Python",
  extensions: [".py", ".pyi", ".pyw"],
  fileNames: ["SConstruct", "SConscript"],
  interpreters: ["python", "pypy"],
  reader: {
    package: "tree-sitter-python",
    wasm: "tree-sitter-python.wasm",
    comments: ["comment"],
    strings: ["string"],
    reshape,
  },
  offside: true,
  lists: {
    module: {},
    block: { aligned: true },
    decorated_definition: {},
    argument_list: commas,
    parameters: commas,
    dictionary: commas,
    list: commas,
    set: commas,
    tuple: commas,
    import_names: commas,
    future_import_statement: commas,
  },
  member,
  isIndivisible: ({ kind }) => INDIVISIBLE.includes(kind),
  plainForm,
  prefers: higherVersion(PEP_440, ({ parent }) => /^_*version_*$/i.test(parent!.children[0]!.text)),
  scopes,
  modules,
  rules,
  skimming,
};

import type { Language } from "../../src/syntax/language";
import { groupChildren } from "../../src/syntax/reshape";
import { commas } from "../common/nodes";
import { member } from "./members";
import { nameUse } from "./names";
import { rules } from "./rules";

const INDIVISIBLE = [
  "binary_operator",
  "boolean_operator",
  "comparison_operator",
  "not_operator",
  "unary_operator",
  "conditional_expression",
  "augmented_assignment",
];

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
    reshape: {
      import_from_statement: (children) =>
        groupChildren(children, "import_names", (child) => child.field === "name" || ["(", ")"].includes(child.kind)),
    },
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
  isIndivisible: (node) => INDIVISIBLE.includes(node.kind),
  nameUse,
  rules,
};

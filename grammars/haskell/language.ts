import type { Language } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { commas } from "../common/nodes";
import { soleContent } from "../common/plain-forms";
import { mask } from "./mask";
import { member } from "./members";
import { modules } from "./modules";
import { reshape } from "./reshape";
import { rules } from "./rules";
import { skimming } from "./rules/skimming";
import { gapMeaning } from "./hidden-space";
import { scopes } from "./scopes";

const block = { aligned: true };
const ARITHMETIC_OR_LOGIC = /^([-+*/^]|\*\*|&&|\|\||[=/<>]=|[<>]|`(div|mod|quot|rem)`)$/;

function isIndivisible(node: SyntaxNode): boolean {
  return node.kind === "infix" && ARITHMETIC_OR_LOGIC.test(node.child("operator")?.text ?? "");
}

/** The grammar knows no fixities, so brackets around operators count wherever another operator stands beside them. */
function plainForm(node: SyntaxNode): SyntaxNode | string | undefined {
  // However they are spread over pragmas.
  if (node.kind === "extensions")
    return node
      .tokens()
      .flatMap(({ kind, text }) => (kind === "extension" ? text : []))
      .sort()
      .join();
  const content = node.kind === "parens" ? soleContent(node) : undefined;
  return content?.kind === "infix" && ["infix", "negation"].includes(node.parent!.kind) ? undefined : content;
}

export const language: Language = {
  id: "haskell",
  name: "Haskell",
  extensions: [".hs"],
  interpreters: ["runhaskell", "runghc"],
  reader: {
    package: "tree-sitter-haskell",
    wasm: "tree-sitter-haskell.wasm",
    comments: ["comment", "haddock"],
    strings: ["string", "char", "quasiquote", "cpp"],
    transparent: ["imports", "declarations"],
    reshape,
    mask,
  },
  offside: true,
  lists: {
    haskell: {},
    statements: block,
    local_binds: block,
    alternatives: block,
    class_declarations: block,
    instance_declarations: block,
    gadt_constructors: block,
    definition: block,
    data_constructors: { separator: "|" },
    pragma: commas,
    extensions: {},
    binding_list: commas,
    exports: commas,
    import_list: commas,
    children: commas,
    fields: commas,
    field_values: commas,
    list: commas,
    tuple: commas,
  },
  member,
  isIndivisible,
  plainForm,
  scopes,
  modules,
  rules,
  skimming,
  gapMeaning,
};

import type { Language, Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { commas, isKind } from "../common/nodes";
import { syntaxErrorFromMerge } from "../common/syntax-error";
import { gapMeaning, hiddenSpace } from "./hidden-space";

/** A space in a selector is a combinator, so each is read whole. */
const SELECTORS = [
  "adjacent_sibling",
  "attribute",
  "child",
  "class",
  "descendant",
  "id",
  "pseudo_class",
  "pseudo_element",
  "sibling",
];

const oneLine = (text: string): string => text.replace(/\s+/g, " ");

// Later rules win, and `margin` undoes a `margin-top` above it: neither rules nor declarations are free of order.
function member(node: SyntaxNode, list: SyntaxNode): Member | undefined {
  if (list.kind === "selectors") return { name: oneLine(node.text), noun: "selector", section: 0 };
  const head = node.children[0]?.text ?? "";
  if (node.kind === "rule_set") return { name: oneLine(head), noun: "rule" };
  if (node.kind !== "declaration") return undefined;
  const isCustom = head.startsWith("--");
  // Authors repeat a property on purpose, for browsers that lack the later value.
  return {
    name: isCustom ? head : head.toLowerCase(),
    noun: "property",
    unique: "merge",
    section: isCustom ? 0 : undefined,
  };
}

export const language: Language = {
  id: "css",
  name: "CSS",
  extensions: [".css"],
  isData: true,
  reader: {
    package: "tree-sitter-css",
    wasm: "tree-sitter-css.wasm",
    comments: ["comment", "js_comment"],
    strings: [
      "string_value",
      "integer_value",
      "float_value",
      "color_value",
      ...SELECTORS.map((kind) => `${kind}_selector`),
    ],
  },
  offside: false,
  lists: { stylesheet: {}, block: {}, keyframe_block_list: {}, selectors: commas },
  member,
  isIndivisible: isKind("declaration"),
  rules: [syntaxErrorFromMerge],
  hiddenSpace,
  gapMeaning,
};

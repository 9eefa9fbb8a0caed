import { Data } from "../common/families/data";
import { elementsOf } from "../common/nodes";

/** An element is an entry under its tag. Attributes are not entries: `attributeOf` reads them. */
export const data = new Data(
  (node) => (node.kind === "element" ? [elementsOf(node.children[0])[0]?.text ?? ""] : undefined),
  (element) => element.childOfKind("text"),
);

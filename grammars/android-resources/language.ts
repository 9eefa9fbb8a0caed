import type { Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { familyOf, membersAt, named } from "../common/families/family";
import { attributeOf } from "../common/markup";
import { data } from "../xml/data";
import { language as xml } from "../xml/language";

/** Each type of resource has names of its own, and so has each product. */
function resource(element: SyntaxNode): Member | undefined {
  const [name, product] = [attributeOf(element, "name"), attributeOf(element, "product")];
  const type = attributeOf(element, "type") ?? data.keyOf(element);
  return named("resource", name && `${type}/${name}${product ? ` for ${product}` : ""}`);
}

export const language = familyOf(xml, {
  family: "android-resources",
  name: "Android resources",
  extensions: [".xml"],
  claims: (text) => /<(?![?!])([\w:-]+)/.exec(text.replace(/<!--[^]*?(?:-->|$)/g, ""))?.[1] === "resources",
  member: membersAt(xml, data, {
    "resources *": resource,
    "resources style item": (element) => named("attribute", attributeOf(element, "name")),
    "resources plurals item": (element) => named("quantity", attributeOf(element, "quantity")),
  }),
});

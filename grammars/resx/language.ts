import { familyOf, membersAt, named } from "../common/families/family";
import { attributeOf } from "../common/markup";
import { data } from "../xml/data";
import { language as xml } from "../xml/language";

export const language = familyOf(xml, {
  family: "resx",
  name: ".NET resources",
  extensions: [".resx", ".resw"],
  member: membersAt(xml, data, {
    "root data": (element) => named("resource", attributeOf(element, "name")),
    "root metadata": (element) => named("metadata", attributeOf(element, "name")),
  }),
});

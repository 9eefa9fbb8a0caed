import type { Rule } from "../../../src/language/rule";
import { EMPTY_BLOCK } from "../../common/rules";
import { faultAt, lacksBody, outlineOf } from "./outline";

export const emptyBlock: Rule = {
  ...EMPTY_BLOCK,
  check: (tree) =>
    outlineOf(tree)
      .statements.filter((header) => lacksBody(header) && header.keyword !== "" && header.keyword !== "@")
      .filter(({ broken, misfit }) => !broken && !misfit)
      .map((header) => faultAt(header, `the \`${header.keyword}\` block is empty`, header)),
};

import type { Rule } from "../../../src/verify/rule";
import { EMPTY_BLOCK } from "../../shared/rules";
import { faultAt, lacksBody, outlineOf } from "./outline";

const HEADER = /^(if|elif|else|for|while|try|except|finally|with|def|class|match|case)$/;

export const emptyBlock: Rule = {
  ...EMPTY_BLOCK,
  check: (tree) =>
    outlineOf(tree)
      .statements.filter((header) => lacksBody(header) && HEADER.test(header.keyword))
      .filter(({ broken, misfit }) => !broken && !misfit)
      .map((header) => faultAt(header, `the \`${header.keyword}\` block is empty`, header)),
};

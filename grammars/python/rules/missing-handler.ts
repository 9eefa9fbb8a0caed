import type { Rule } from "../../../src/language/rule";
import { MISSING_HANDLER } from "../../common/rules";
import { faultAt, isAdrift, lacksBody, outlineOf, withBody } from "./outline";

export const missingHandler: Rule = {
  ...MISSING_HANDLER,
  check: (tree) =>
    outlineOf(tree)
      .statements.filter((header, index, all) => {
        const { keyword, next } = header;
        if (keyword !== "try" || next?.keyword === "except" || next?.keyword === "finally") return false;
        return !lacksBody(header) && !isAdrift(all, index);
      })
      .map((header) => faultAt(header, "this `try` has no `except` or `finally`", withBody(header))),
};

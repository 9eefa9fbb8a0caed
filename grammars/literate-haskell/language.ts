import type { Language } from "../../src/language/profile";
import { language as haskell } from "../haskell/language";
import { behindMask } from "../common/masked";
import { MISPLACED_STATEMENT, UNBALANCED_BRACKET } from "../common/rules";
import { proseAgainstCode, unbalancedEnvironments, unlit } from "./unlit";

const { reader, rules } = behindMask(haskell, unlit);

export const language: Language = {
  ...haskell,
  id: "literate-haskell",
  name: "Literate Haskell",
  aliases: ["lhs"],
  extensions: [".lhs"],
  interpreters: [],
  reader,
  skimming: undefined,
  marginMark: ">",
  rules: [
    { ...UNBALANCED_BRACKET, check: unbalancedEnvironments },
    { ...MISPLACED_STATEMENT, check: proseAgainstCode },
    ...rules,
  ],
};

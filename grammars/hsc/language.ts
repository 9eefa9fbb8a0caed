import type { Language } from "../../src/language/profile";
import { language as haskell } from "../haskell/language";
import { behindMask } from "../common/masked";
import { mask } from "./mask";

export const language: Language = {
  ...haskell,
  id: "hsc",
  name: "Haskell for hsc2hs",
  extensions: [".hsc"],
  interpreters: [],
  ...behindMask(haskell, mask),
  skimming: undefined,
};

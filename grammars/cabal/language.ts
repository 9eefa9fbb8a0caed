import type { Language } from "../../src/language/profile";
import { higherVersion, SEMVER } from "../common/families/versions";
import { outlineProfile } from "../common/outline/profile";
import { declarations, shapeField } from "./fields";
import { gapMeaning } from "./hidden-space";

/** Fields of free text, where brackets and quotes need not pair up. */
const FREE_TEXT =
  /(?=[a-z])(?<=^[ \t]*)(?:description|synopsis|author|maintainer|copyright|category|stability|x-[\w-]+)[ \t]*:/imy;

export const language: Language = {
  id: "cabal",
  name: "Cabal",
  aliases: ["Cabal Config"],
  extensions: [".cabal"],
  isData: true,
  fileNames: ["cabal.project", "cabal.project.local", "cabal.project.freeze"],
  ...outlineProfile({
    comments: [{ open: /--(?:(?<=^[ \t]*--)|(?=\s))/my }],
    strings: [
      { open: FREE_TEXT, indented: true },
      { open: '"', close: '"', escape: "\\" },
    ],
    word: /[^\s,:(){}"<>=&|^!]+/y,
    operator: /[<>=&|^!]+/y,
    brackets: [
      { open: "(", close: ")" },
      { open: "{", close: "}" },
    ],
    offside: true,
    signature: { starts: [":"] },
    clauses: { else: ["if"], elif: ["if"] },
    otherIndented: "block",
    shape: shapeField,
    lists: { words: {} },
    neverFirst: ["else", "elif"],
    declarations,
  }),
  // The parts of a version range or of a list of options depend on each other.
  isIndivisible: (node) => ["item", "value", "expression"].includes(node.kind),
  prefers: higherVersion(SEMVER, ({ parent }) => /^version:/i.test(parent!.parent?.text ?? "")),
  gapMeaning,
};

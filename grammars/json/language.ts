import type { Language } from "../../src/language/profile";
import { stringOf } from "./data";

/** Keys that projects repeat on purpose, for want of comments. */
const COMMENT_KEY = /^(\/\/|#|_+comment)/i;

const KEY = /"([ !#-[\]-~]+)" *:/y;

export const language: Language = {
  id: "json",
  name: "JSON",
  aliases: ["jsonc", "JSON with Comments"],
  extensions: [".json", ".jsonc", ".webmanifest"],
  isData: true,
  fileNames: [".babelrc", "composer.lock", "flake.lock", "Pipfile.lock"],
  reader: { package: "tree-sitter-json", wasm: "tree-sitter-json.wasm", comments: ["comment"], strings: ["string"] },
  offside: false,
  lists: { document: {}, object: { separator: "," }, array: { separator: "," } },
  member(node) {
    const key = node.child("key");
    if (!key) return undefined;
    const name = stringOf(key.text);
    return COMMENT_KEY.test(name) ? { section: 0 } : { name, noun: "key", unique: "always", section: 0 };
  },
  skimming: {
    literal: /"(?:\\.|[^\\"\n]+)*"?|\/\/.*|\/\*[^]*?(?:\*\/|$)/g,
    comment: /\/\//y,
    head: KEY,
    innerHead: KEY,
    sequel: /[\]}]/y,
  },
};

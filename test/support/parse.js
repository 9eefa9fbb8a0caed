import { languageFor } from "../../src/config/file-language";
import { loadParser } from "../../src/syntax/parser";

/** The tree of `text`, in the language that `path` implies. */
export async function parse(path, text) {
  return (await loadParser(languageFor({ path }, text))).parse(text);
}

import type { Skimming } from "../../../src/syntax/language";

const HEADS = [
  /import\b/,
  /(?:data|newtype|type|class)(?: family| instance)? +(?:[^=\n]*=> *)?([A-Z][\w']*)/,
  /instance .*\b([A-Z][\w']*)[^A-Z\n]* where\b/,
  // A signature or a clause, unless an operator follows the word, which then is what it defines.
  /(?!(?:module|where|data|newtype|type|class|instance|deriving|foreign|pattern|default|infix[lr]?)\b)([a-z_][\w']*)(?= *(?:::[\s\w([]|[=|]\s)| +[\w([!~"'])/,
  /([a-z_][\w']*)(?= *\r?\n)/,
];

export const skimming: Skimming = {
  literal:
    /--.*|\{-(?:\{-[^]*?(?:-\}|$)|[^])*?(?:-\}|$)|'"'|"(?:\\\s+\\|\\[^]|[^\\"\n]+)*"?|\[\$?[\w.']*\|[^]*?(?:\|\]|$)/g,
  comment: /--|\{-(?!.*-\}.*\S)/y,
  head: new RegExp(HEADS.map(({ source }) => source).join("|"), "y"),
  sequel: /[#)\]}]/y,
  // The preprocessor, and the extensions that change how the rules read a file.
  farReaching:
    /^#|^\{%|\b(?:Arrows|BlockArguments|Haskell98|NondecreasingIndentation|QuasiQuotes|RecursiveDo|TemplateHaskell|Language\.Haskell\.TH)/m,
};

import type { Skimming } from "../../../src/language/profile";
import { READ_EXTENSIONS } from "./parser/lexer";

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
  definitions: {
    container: /(?!)/y,
    continuation: /[#)\]}]/y,
    opensBody: /^(?!(?:data|newtype|type|module|import) )(?:[a-z_].*\s(?:[=|]|where)\s|[a-z_][\w']* +[^\s:=][^:=]*\n)/,
    keywords:
      /^(?:import|qualified|as|hiding|module|where|data|newtype|type|deriving|forall|[a-z]|IO|Maybe|String|Int|Bool|Data|Control)$/,
  },
  // Preprocessors, template engines and extensions.
  farReaching: new RegExp(`^#|^\\{%|${READ_EXTENSIONS.join("|")}|TemplateHaskell|Language\\.Haskell\\.TH`, "m"),
};

import type { Skimming } from "../../../src/language/profile";

export const skimming: Skimming = {
  literal:
    /#.*|("""|''')[^\\"']*(?:(?:\\[^]|(?!\1)["'])[^\\"']*)*\1?|"(?:\\\r?[^]|[^\\"\n]+)*"?|'(?:\\\r?[^]|[^\\'\n]+)*'?/g,
  comment: /#/y,
  head: /(?:async def|def|class) +(\w+) *[(:[]|(\w+) *(?::[^=\n]+)?=(?!=)|@|import |from |(?!(?:if|for|while|with|el\w\w|except)\b)[\w.]+\(/y,
  // The order of other statements counts in a function, and that of arguments in a call.
  innerHead: /(?:async def|def|class) +(\w+) *[(:[]|@/y,
  prefix: /@/y,
  sequel: /[)\]}]/y,
  definitions: {
    container: /class\b/y,
    continuation: /[)\]}]/y,
    opensBody: /^\s*(?:(?:async )?def |class |\)).*:\s*(?:#.*)?$/,
    member: /\bself\.(\w+) *=(?!=)/,
    keywords: /^(?:def|class|import|from|as|if|else|try|except|not|and|or|in|is|for|None|True|False|self|pass)$/,
  },
  farReaching: /\b(?:nonlocal|__future__)\b/,
};

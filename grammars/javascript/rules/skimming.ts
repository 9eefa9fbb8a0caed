import type { Skimming } from "../../../src/language/profile";

/** A call that begins with a string, as a test does, has no name. Other calls look like methods. */
const head =
  /[\w$.]+\(["'`]|(?:(?:export|async|static|get|set|public|private|protected|readonly|function|class|interface|type|enum|const|let|var) +)*(?!(?:if|else|for|while|do|switch|case|default|try|catch|finally|return|import|export|async|function|class)\b)(?:[\w$]+\.)*([\w$]+)(?= *[(=:{<]| extends )/y;

export const skimming: Skimming = {
  literal:
    /\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:\\\r?[^]|[^\\"\n]+)*"?|'(?:\\\r?[^]|[^\\'\n]+)*'?|`(?:\\[^]|[^\\`]+)*`?|\\./g,
  comment: /\/\/|\/\*(?!.*\*\/.*\S)/y,
  head,
  innerHead: head,
  prefix: /@/y,
  definitions: {
    container: /(?:export |default |abstract |module\.exports = )*class\b|describe\(/y,
    continuation: /[)\]}]/y,
    opensBody: /(?:\)|=>)[^()]*\{\s*$/,
    member: /\bthis\.(\w+) *=(?!=)/,
    keywords:
      /^(?:import|export|from|as|type|const|let|var|require|module|exports|function|new|true|false|null|undefined|string|number|boolean)$/,
  },
  sequel: /[)\]}>.]/y,
};

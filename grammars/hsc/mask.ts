// What hsc2hs leaves alone (comments and literals), its escape `##`, and the start of its constructs.
const LEXEME =
  /--+(?![!#$%&*+./<=>?@\\^|~:]).*|\{-[^]*?(?:-\}|$)|"(?:\\[^]|[^"\\\n])*"|'(?:\\.|[^'\\\n])'|##|#[ \t]*(\{\s*)?(\w+)/g;
const DIRECTIVE = /^(if|ifn?def|elif|else|endif|define|undef|include|error|warning)$/;
const DECLARATION = /^(enum|let|def)$/;

/** A construct in braces runs to their end; any other to the end of its line or of the brackets around it. */
function endOf(text: string, from: number, isBraced: boolean): number {
  let depth = isBraced ? 1 : 0;
  for (let at = from; at < text.length; at++) {
    const character = text[at]!;
    if (character === "\\") at += text[at + 1] === "\r" ? 2 : 1;
    else if ("([{".includes(character)) depth++;
    else if (")]}".includes(character) && --depth < (isBraced ? 1 : 0)) return isBraced ? at + 1 : at;
    else if (depth === 0 && (character === "\n" || character === "\r")) return at;
  }
  return text.length;
}

/** Stands a constructor in for each construct, as that is at once an expression, a pattern and a type. */
export function mask(text: string): string {
  const lexemes = new RegExp(LEXEME);
  const pieces: string[] = [];
  let done = 0;
  const replace = (start: number, replacement: string): void => {
    pieces.push(text.slice(done, start), replacement);
    lexemes.lastIndex = done = start + replacement.length;
  };
  for (let match = lexemes.exec(text); match; match = lexemes.exec(text)) {
    const { index: start, 0: lexeme, 1: brace, 2: keyword } = match;
    if (lexeme === "##") replace(start, /[\w'(\n]/.test(text[start - 1] ?? "\n") ? "# " : " #");
    if (keyword === undefined) continue;
    const construct = text.slice(start, endOf(text, start + lexeme.length, brace !== undefined)).trimEnd();
    let margin = start;
    while (text[margin - 1] === " " || text[margin - 1] === "\t") margin--;
    if (DIRECTIVE.test(keyword) && !brace && (margin === 0 || text[margin - 1] === "\n")) {
      // hsc2hs lets a directive be indented; the C preprocessor's readers want the `#` at the margin.
      replace(margin, `#${text.slice(margin, start)}${construct.slice(1)}`);
    } else if (DIRECTIVE.test(keyword) || DECLARATION.test(keyword)) replace(start, construct.replace(/[^\r\n]/g, " "));
    else replace(start, "X".repeat(construct.length));
  }
  return pieces.join("") + text.slice(done);
}

/**
 * A preprocessor macro may stand for the name of a quasi-quoter, as in `[SQL|…|]` or `[QQ(sql)|…|]`. The grammar would
 * take the quoted text for code, so it is shown a plain name instead.
 */
export function mask(text: string): string {
  if (!text.includes("|]") || !/^#\s*(define|include)\b/m.test(text)) return text;
  const defined = new Set(Array.from(text.matchAll(/^#\s*define\s+(\w+)/gm), ([, name]) => name));
  return text.replace(/\[([A-Z][A-Z\d_]*(\(\w+\))?)\|(?!\|)/g, (whole, macro: string, argument?: string) =>
    argument || defined.has(macro) ? `[${"q".repeat(macro.length)}|` : whole,
  );
}

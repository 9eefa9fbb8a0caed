const CPP_ONLY =
  /^[ \t]*(template[ \t]*<|namespace[ \t]+[\w:]+\s*\{|using[ \t]+namespace\b|class[ \t]+\w[\w \t]*\s*[:{]|(public|private|protected):|#[ \t]*include[ \t]*<[a-z_]+>)/m;

/** `.h` and `.C` are used for both languages. */
export const isCpp = (text: string): boolean => CPP_ONLY.test(text);

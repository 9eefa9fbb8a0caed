import type { Reader } from "./reader";

function name(reader: Reader): void {
  if (!["type", "data", "default"].some((word) => reader.accept(word)) && /^(con|\()$/.test(reader.peek().kind)) {
    reader.acceptWord("pattern");
  }
  if (reader.accept("var") || reader.accept("con") || reader.accept("..")) return;
  if (!reader.at("(")) reader.fail();
  reader.enclosed(")", () => reader.accept("op") || reader.accept("conop") || reader.fail());
}

function subordinates(reader: Reader): void {
  if (reader.at(")")) return;
  do name(reader);
  while (reader.accept(","));
}

/** An export or import list, which may end in a comma. */
function entities(reader: Reader): void {
  if (reader.peek().kind === ")") reader.accept(",");
  while (!reader.at(")")) {
    reader.accept("pragma");
    if (reader.accept("module")) reader.expect("con");
    else name(reader);
    if (reader.at("(")) reader.enclosed(")", subordinates);
    if (!reader.accept(",")) return;
  }
}

export function moduleHeader(reader: Reader): void {
  if (!reader.accept("module")) return;
  reader.expect("con");
  reader.accept("pragma");
  if (reader.at("(")) reader.enclosed(")", entities);
  reader.expect("where");
}

export function importDeclaration(reader: Reader): void {
  reader.expect("import");
  for (const word of ["safe", "splice", "quote", "qualified"]) reader.acceptWord(word);
  reader.accept("literal");
  reader.expect("con");
  for (const word of ["splice", "quote", "qualified"]) reader.acceptWord(word);
  if (reader.acceptWord("as")) reader.expect("con");
  if (reader.acceptWord("hiding") && !reader.at("(")) reader.fail();
  if (reader.at("(")) reader.enclosed(")", entities);
}

import type { Reader } from "./reader";

const isArrow = (kind: string): boolean => kind === "->" || kind === "=>";

function insideBrackets(reader: Reader): void {
  // Commas or an operator in brackets of their own are a name.
  if (reader.at(",")) while (reader.accept(","));
  else if (reader.peek().kind === ")" && /^(op|conop|->)$/.test(reader.kind)) reader.advance();
  else if (!reader.at(")") && !reader.at("]")) {
    do kindedType(reader);
    while (reader.accept(",") || reader.accept("|"));
  }
}

function fields(reader: Reader): void {
  if (reader.at("}")) return;
  do {
    if (!reader.accept("var")) {
      if (!reader.at("(")) reader.fail();
      reader.enclosed(")", insideBrackets);
    }
    if (reader.accept("::")) type(reader);
  } while (reader.accept(","));
}

/** Skips a splice's brackets, which hold an expression. */
function skipBrackets(reader: Reader): void {
  for (let depth = 0; reader.token.kind !== "eof"; reader.advance()) {
    if (reader.token.kind === "(") depth++;
    else if (reader.token.kind === ")" && --depth === 0) return reader.advance();
  }
}

export function typeAtom(reader: Reader): boolean {
  switch (reader.kind) {
    case "var":
      if (reader.token.text.includes(".")) reader.fail();
      reader.advance();
      return true;
    case "con":
    case "literal":
      reader.advance();
      return true;
    case "(":
      reader.enclosed(")", insideBrackets);
      return true;
    case "[":
      reader.enclosed("]", insideBrackets);
      return true;
    case "{":
      reader.enclosed("}", fields);
      return true;
    case "splice":
      reader.advance();
      if (reader.at("(")) skipBrackets(reader);
      return true;
    case "tick":
    case "strict":
    case "@":
      reader.advance();
      return true;
    default:
      return false;
  }
}

/** Reads atoms and the operators between them, and says whether there were any. */
function typeParts(reader: Reader): boolean {
  const from = reader.index;
  let needsOperand = true;
  for (;;) {
    const { kind } = reader;
    if (typeAtom(reader)) needsOperand = false;
    else if (kind === "op" || kind === "conop") {
      // `*` is also the kind of types.
      needsOperand = !/^[*★]$/.test(reader.token.text);
      reader.advance();
    } else if (kind === "`" || isArrow(kind)) {
      if (needsOperand) break;
      reader.advance();
      if (kind === "`" && !(typeAtom(reader) && reader.accept("`"))) reader.fail();
      needsOperand = true;
    } else break;
  }
  if (needsOperand && reader.index > from) reader.fail();
  return !needsOperand;
}

/** Types are read loosely: only their extent matters to layout. */
export function type(reader: Reader): void {
  if (!typeParts(reader)) reader.fail();
}

export function kindedType(reader: Reader): void {
  type(reader);
  if (reader.accept("::")) type(reader);
}

import { binding, declared, rightSide } from "./bindings";
import { atPhrase, pattern, phrase } from "./expressions";
import type { Declaration, Reader } from "./reader";
import { kindedType, type, typeAtom } from "./types";

/** Functional dependencies and injectivity: `| a -> b, b -> a`. */
function dependencies(reader: Reader): void {
  if (reader.accept("|")) while (reader.accept("var") || reader.accept("->") || reader.accept(","));
}

function derivingClause(reader: Reader): void {
  if (!reader.accept("newtype") && !reader.acceptWord("stock")) reader.acceptWord("anyclass");
  if (!(reader.at("con") || reader.at("(")) || !typeAtom(reader)) reader.fail();
  if (reader.acceptWord("via")) type(reader);
}

function gadtConstructor(reader: Reader): true | undefined {
  if (!reader.at("con") && !reader.at("(")) return undefined;
  do typeAtom(reader);
  while (reader.accept(","));
  reader.expect("::");
  type(reader);
  return true;
}

/** Reads a type and gives the places of its parts outside brackets, less any context. */
function outerParts(reader: Reader): number[] {
  const from = reader.index;
  type(reader);
  const parts: number[] = [];
  for (let index = from, depth = 0; index < reader.index; index++) {
    const { kind, text } = reader.tokens[index]!;
    if (depth === 0 && (kind === "=>" || text === ".")) parts.length = 0;
    else if (depth === 0) parts.push(index);
    if (kind === "(" || kind === "[" || kind === "{") depth++;
    else if (kind === ")" || kind === "]" || kind === "}") depth--;
  }
  return parts;
}

function refuse(
  reader: Reader,
  parts: readonly number[],
  what: string,
  test: (kind: string, place: number) => boolean,
): void {
  const wrong = parts.find((index, place) => test(reader.tokens[index]!.kind, place));
  if (wrong !== undefined) reader.failAt(wrong, `this cannot be part of ${what}`);
}

const isInfix = ({ tokens }: Reader, parts: readonly number[]): boolean =>
  parts.some((index) => /^(op|conop|`)$/.test(tokens[index]!.kind));

function constructor(reader: Reader): void {
  const parts = outerParts(reader);
  const isRecord = reader.tokens[parts[1] ?? -1]?.kind === "{";
  refuse(reader, parts, "a constructor", (kind, place) => {
    if (place === 0) return kind !== "con" && kind !== "(" && !isInfix(reader, parts);
    return kind === "->" || (place > 1 && (isRecord || kind === "{"));
  });
}

/** The head of a type or a class: its name, then only variables. */
function head(reader: Reader): void {
  const parts = outerParts(reader);
  if (!isInfix(reader, parts))
    refuse(reader, parts, "the name of a type", (kind, place) => place > 0 && !/^(var|\(|@)$/.test(kind));
}

function dataDeclaration(reader: Reader, isAssociated = false): void {
  if (reader.accept("instance") || isAssociated) type(reader);
  else {
    reader.acceptWord("family");
    head(reader);
  }
  if (reader.accept("::")) type(reader);
  if (reader.accept("=")) {
    do constructor(reader);
    while (reader.accept("|"));
  } else if (reader.accept("where")) reader.block(gadtConstructor);
  while (reader.accept("deriving")) derivingClause(reader);
}

function equation(reader: Reader): true | undefined {
  if (reader.accept("..")) return true;
  if (!atPhrase(reader)) return undefined;
  type(reader);
  reader.expect("=");
  kindedType(reader);
  return true;
}

function typeDeclaration(reader: Reader, isAssociated: boolean): void {
  if (reader.accept("data") || reader.accept("newtype")) return dataDeclaration(reader);
  reader.accept("instance");
  const mayBeOpen = isAssociated || reader.acceptWord("family") || reader.acceptWord("role");
  do type(reader);
  while (reader.accept(","));
  const isKinded = reader.accept("::");
  if (isKinded) type(reader);
  if (reader.accept("=")) kindedType(reader);
  else if (!mayBeOpen && !isKinded) reader.fail();
  if (!mayBeOpen) return;
  dependencies(reader);
  if (!isAssociated && reader.accept("where")) reader.block(equation);
}

function classMember(reader: Reader): Declaration | undefined {
  const from = reader.index;
  if (reader.accept("type")) typeDeclaration(reader, true);
  else if (reader.accept("data") || reader.accept("newtype")) dataDeclaration(reader, true);
  else if (!reader.accept("default")) return binding(reader);
  else if (!binding(reader)) reader.fail();
  return declared(reader, from);
}

function classOrInstance(reader: Reader, readHead: (reader: Reader) => void): void {
  reader.accept("pragma");
  readHead(reader);
  dependencies(reader);
  if (reader.accept("where")) reader.groups.push({ declarations: reader.block(classMember), holdsMethods: true });
}

function standaloneDeriving(reader: Reader): void {
  if (!reader.accept("newtype") && !reader.at("instance")) type(reader);
  reader.expect("instance");
  reader.accept("pragma");
  type(reader);
}

function foreign(reader: Reader): void {
  if (!reader.accept("import") && !reader.acceptWord("export")) reader.fail();
  type(reader);
  reader.expect("::");
  type(reader);
}

function atPatternSynonym(reader: Reader): boolean {
  if (reader.token.text !== "pattern") return false;
  const [next, afterNext] = [reader.peek().kind, reader.peek(2).kind];
  return next === "con" || ((next === "var" || next === "(") && (afterNext === "conop" || afterNext === "`"));
}

function patternSynonym(reader: Reader): void {
  reader.advance();
  do phrase(reader);
  while (reader.accept(","));
  if (!reader.accept("=") && !reader.accept("<-")) return;
  pattern(reader);
  if (!reader.accept("where")) return;
  reader.block(() => {
    if (!atPhrase(reader)) return undefined;
    pattern(reader);
    rightSide(reader, "=");
    return true;
  });
}

const BY_KEYWORD: Readonly<Record<string, (reader: Reader) => void>> = {
  data: dataDeclaration,
  newtype: dataDeclaration,
  type: (reader) => typeDeclaration(reader, false),
  class: (reader) => classOrInstance(reader, head),
  instance: (reader) => classOrInstance(reader, type),
  deriving: standaloneDeriving,
  default: type,
  foreign,
};

export function topDeclaration(reader: Reader): Declaration | undefined {
  const from = reader.index;
  const read = BY_KEYWORD[reader.kind];
  if (read) {
    reader.advance();
    read(reader);
  } else if (atPatternSynonym(reader)) patternSynonym(reader);
  else return binding(reader, true);
  return declared(reader, from);
}

import { atPhrase, expression, operands, qualifiers, settleExpression, settlePattern } from "./expressions";
import type { Token } from "./lexer";
import type { Declaration, Reader } from "./reader";
import { type } from "./types";

export function declared(
  reader: Reader,
  from: number,
  kind: Declaration["kind"] = "other",
  names: readonly string[] = [],
  arity?: number,
): Declaration {
  return { start: reader.tokens[from]!.start, end: reader.peek(-1).end, kind, names, arity };
}

/** What follows the patterns of a clause (`=`) or of an alternative (`->`). */
export function rightSide(reader: Reader, sign: "=" | "->"): void {
  do {
    if (reader.accept("|")) qualifiers(reader);
    else if (reader.kind === sign) {
      reader.advance();
      expression(reader);
      break;
    }
    reader.expect(sign);
    expression(reader);
  } while (reader.at("|"));
  if (reader.accept("where")) localBindings(reader);
}

export function localBindings(reader: Reader): void {
  reader.groups.push({ declarations: reader.block(binding), holdsMethods: false });
}

/** The number of tokens in the variable or bracketed operator that stands `ahead` of the current token. */
function nameLength(reader: Reader, ahead: number): number {
  const { kind } = reader.peek(ahead);
  if (kind === "var") return 1;
  return kind === "(" && reader.peek(ahead + 1).kind === "op" && reader.peek(ahead + 2).kind === ")" ? 3 : 0;
}

/** Reads `a, (+) ::` and gives the names, if that is what follows. */
function signedNames(reader: Reader): string[] | undefined {
  const names: string[] = [];
  for (let ahead = 0; ; ahead++) {
    const length = nameLength(reader, ahead);
    if (length === 0) return undefined;
    names.push(reader.peek(ahead + (length >> 1)).text);
    ahead += length;
    if (reader.peek(ahead).kind === ",") continue;
    if (reader.peek(ahead).kind !== "::") return undefined;
    for (; ahead >= 0; ahead--) reader.expect(reader.token.kind);
    return names;
  }
}

function variablesOf(pattern: readonly Token[]): string[] {
  const names: string[] = [];
  // A type runs from `::` to the end of its brackets; a view function stands before `->`.
  const groups = [{ firstName: 0, inType: false }];
  pattern.forEach(({ kind, text }, index) => {
    const group = groups.at(-1)!;
    if (kind === "(" || kind === "[" || kind === "{") groups.push({ firstName: names.length, inType: group.inType });
    else if (kind === ")" || kind === "]" || kind === "}") groups.pop();
    else if (kind === "::") group.inType = true;
    else if (kind === ",") Object.assign(group, { firstName: names.length, inType: groups.at(-2)?.inType });
    else if (group.inType) return;
    else if (kind === "->") names.length = group.firstName;
    else if (kind === "op" && pattern[index + 1]?.kind === ")") names.push(text);
    else if (kind === "var" && text !== "_" && pattern[index + 1]?.kind !== "=") names.push(text);
  });
  return names;
}

/** A clause's left side is a pattern but for one mark: the function's name, outside or in leading brackets. */
function takeFunctionName(reader: Reader, from: number): { name: string; arity: number | undefined } | undefined {
  const { tokens, expressionMarks } = reader;
  const mark = expressionMarks.at(-1) ?? -1;
  if (mark < from || !/^(var|op)$/.test(tokens[mark]!.kind)) return undefined;
  const name = tokens[mark]!.text;
  const depth = tokens
    .slice(from, mark)
    .reduce((sum, { kind }) => sum + Number(/^[([{]$/.test(kind)) - Number(/^[)\]}]$/.test(kind)), 0);
  const isPrefix = mark === from || (mark === from + 1 && tokens[mark + 1]!.kind === ")");
  const isInfix = tokens[mark]!.kind === "op" || tokens[mark - 1]?.kind === "`";
  if (!isPrefix && !(depth === 0 ? isInfix : tokens[from]!.kind === "(" && reader.arity > 0)) return undefined;
  expressionMarks.pop();
  return { name, arity: isPrefix ? reader.arity : depth === 0 ? 2 : undefined };
}

function fixity(reader: Reader): void {
  reader.advance();
  reader.accept("literal");
  if (!reader.accept("type")) reader.accept("data");
  do {
    const quoted = reader.accept("`");
    if (!/^(op|conop|var|con|strict|splice)$/.test(reader.kind)) reader.fail();
    reader.advance();
    if (quoted) reader.expect("`");
  } while (reader.accept(","));
}

/** A signature, a clause, a pattern binding, a fixity or a pragma. At the top level, an expression is a splice. */
export function binding(reader: Reader, maySplice = false): Declaration | undefined {
  const from = reader.index;
  if (reader.token.text.startsWith("{-#") && (reader.accept("pragma") || reader.accept("literal")))
    return declared(reader, from);
  if (reader.kind.startsWith("infix")) {
    fixity(reader);
    return declared(reader, from);
  }
  if (!atPhrase(reader)) return undefined;
  const signed = signedNames(reader);
  if (signed) {
    type(reader);
    if (!reader.at("=") && !reader.at("|")) return declared(reader, from, "signature", signed);
    rightSide(reader, "=");
    return declared(reader, from, "binding", signed, 0);
  }
  operands(reader);
  if (reader.accept("::")) type(reader);
  else if (maySplice && !reader.at("=") && !reader.at("|")) {
    settleExpression(reader, from);
    return declared(reader, from, reader.tokens[from]!.kind === "var" ? "expression" : "other");
  }
  if (!reader.at("=") && !reader.at("|")) reader.fail();
  const clause = takeFunctionName(reader, from);
  settlePattern(reader, from);
  const names = clause ? [clause.name] : variablesOf(reader.tokens.slice(from, reader.index));
  rightSide(reader, "=");
  return declared(reader, from, "binding", names, clause ? clause.arity : 0);
}

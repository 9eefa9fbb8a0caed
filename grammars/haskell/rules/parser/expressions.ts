import { checkAlternatives, checkStatements, reportEmptyDo, type StatementKind } from "./blocks";
import { localBindings, rightSide } from "./bindings";
import { topDeclaration } from "./declarations";
import { NEXT, type Reader, Stuck } from "./reader";
import { type, typeAtom } from "./types";

const STARTS_ATOM = new Set("var con literal ( [ quote tick strict splice \\ let if case do proc".split(" "));

const atOperator = ({ kind }: Reader): boolean => kind === "op" || kind === "conop" || kind === "`";
const atMinus = (reader: Reader): boolean => reader.kind === "op" && reader.token.text === "-";
export const atPhrase = (reader: Reader): boolean => STARTS_ATOM.has(reader.kind) || atMinus(reader);
const markExpression = (reader: Reader): void => void reader.expressionMarks.push(reader.index);

/** Requires the phrase that starts at token `from` to have been a pattern. */
export function settlePattern(reader: Reader, from: number): void {
  const { expressionMarks, patternMarks } = reader;
  if ((expressionMarks.at(-1) ?? -1) >= from)
    throw new Stuck(reader.index, "what stands before this is not a pattern", from);
  while ((patternMarks.at(-1) ?? -1) >= from) patternMarks.pop();
}

export function settleExpression({ patternMarks }: Reader, from: number): void {
  const last = patternMarks[patternMarks.length - 1] ?? -1;
  if (last >= from) throw new Stuck(last, "this belongs in a pattern, not in an expression");
}

export function expression(reader: Reader): void {
  const from = reader.index;
  phrase(reader);
  settleExpression(reader, from);
}

/** An expression or a pattern: which of them it must be shows only in what follows. */
export function phrase(reader: Reader, mayBeSection = false): void {
  operands(reader, mayBeSection);
  if (reader.accept("::")) type(reader);
}

export function operands(reader: Reader, mayBeSection = false): void {
  application(reader);
  while (atOperator(reader)) {
    operator(reader);
    if (mayBeSection && reader.kind === ")") return;
    application(reader);
  }
}

function operator(reader: Reader): void {
  const quoted = reader.accept("`");
  if (reader.kind === "op" || reader.kind === "var") markExpression(reader);
  else if (reader.kind !== "conop" && reader.kind !== "con") reader.fail();
  reader.advance();
  if (quoted) reader.expect("`");
}

function application(reader: Reader): void {
  if (atMinus(reader)) reader.advance();
  const head = reader.index;
  const { kind } = reader;
  const isNamedOperator = kind === "(" && reader.peek().kind === "op" && reader.peek(2).kind === ")";
  atom(reader);
  // A line that falls out of a block would otherwise become that block's argument.
  if (reader.dedent === reader.index && STARTS_ATOM.has(reader.kind) && !reader.extensions.blockArguments)
    reader.fail();
  let arity = 0;
  for (; ; arity++) {
    if (STARTS_ATOM.has(reader.kind)) atom(reader);
    else if (reader.accept("@")) typeArgument(reader);
    else break;
  }
  if (arity > 0 && (kind === "var" || kind === "literal" || kind === "[")) reader.expressionMarks.push(head);
  else if (isNamedOperator && arity > 0) reader.expressionMarks.push(head + 1);
  reader.arity = arity;
}

function typeArgument(reader: Reader): void {
  while (reader.accept("tick"));
  if (!typeAtom(reader)) reader.fail();
}

function atom(reader: Reader): void {
  switch (reader.kind) {
    case "var":
      reader.advance();
      // In `f @T` the sign clings to the type alone.
      if (reader.at("@") && (reader.peek(-1).end === reader.token.start || reader.token.end < reader.peek().start)) {
        return patternPrefix(reader);
      }
      break;
    case "con":
    case "literal":
      reader.advance();
      break;
    case "(":
      reader.enclosed(")", parenthesised);
      break;
    case "[":
      reader.enclosed("]", bracketed);
      break;
    case "strict":
      return patternPrefix(reader);
    case "quote":
    case "splice":
    case "tick":
      templateHaskell(reader);
      break;
    default: {
      const keyword = reader.index;
      keywordExpression(reader);
      reader.expressionMarks.push(keyword);
    }
  }
  while (reader.kind === "{") reader.enclosed("}", fieldValues);
}

function patternPrefix(reader: Reader): void {
  // Before GHC 9, the `!` of `xs !i` and of `(!i)` was an operator.
  if (reader.at("@") || !/^(var|[()])$/.test(reader.peek(-1).kind)) reader.patternMarks.push(reader.index);
  reader.advance();
  atom(reader);
}

/** Runs `read` on an expression that may stand inside a pattern. */
function embedded(reader: Reader, read: (reader: Reader) => void): void {
  const marks = reader.expressionMarks.length;
  read(reader);
  reader.expressionMarks.length = marks;
}

function templateHaskell(reader: Reader): void {
  const { kind, text } = reader.token;
  if (kind !== "quote") {
    reader.advance();
    return embedded(reader, kind === "tick" && !reader.at("var") ? typeArgument : atom);
  }
  reader.enclosed("|]", () => {
    if (text[1] === "d") reader.block(topDeclaration);
    else if (text[1] === "t") type(reader);
    else if (text[1] === "p") pattern(reader);
    else expression(reader);
  });
}

export function pattern(reader: Reader): void {
  const from = reader.index;
  phrase(reader);
  settlePattern(reader, from);
}

/** What may stand between commas: a phrase, a section, an operator alone or a view pattern. */
function element(reader: Reader): void {
  const marks = reader.expressionMarks.length;
  if (atOperator(reader) && reader.peek().kind === ")") return reader.advance();
  if (atOperator(reader) && !atMinus(reader)) operator(reader);
  phrase(reader, true);
  if (reader.kind !== "->") return;
  reader.expressionMarks.length = marks;
  reader.patternMarks.push(reader.index);
  reader.advance();
  element(reader);
}

/** `(n + 1)`, which Haskell 98 takes for a pattern too. */
function atSuccessor(reader: Reader): boolean {
  return (
    reader.at("var") && reader.peek().text === "+" && /^\d/.test(reader.peek(2).text) && reader.peek(3).kind === ")"
  );
}

function parenthesised(reader: Reader): void {
  if (atSuccessor(reader)) return embedded(reader, element);
  if (reader.accept("type")) return type(reader);
  // Bars part an unboxed sum and enclose an arrow's form; semicolons part an or-pattern.
  const hasBars = reader.peek(-1).text === "(#" || reader.at("|");
  do if (reader.kind !== "," && reader.kind !== ")" && reader.kind !== "|") element(reader);
  while (reader.accept(",") || reader.accept(";") || (hasBars && reader.accept("|")));
}

function bracketed(reader: Reader): void {
  if (reader.kind === "]") return;
  do element(reader);
  while (reader.accept(","));
  if (reader.at("..") || reader.at("|")) markExpression(reader);
  if (reader.accept("..") && !reader.at("]")) expression(reader);
  while (reader.accept("|")) qualifiers(reader);
}

function fieldValues(reader: Reader): void {
  if (reader.kind === "}") return;
  do {
    if (reader.accept("..")) return;
    if (reader.at("(")) atom(reader);
    else reader.expect("var");
    while (reader.token.text === "." && reader.accept("op")) reader.expect("var");
    if (reader.accept("=")) element(reader);
  } while (reader.accept(","));
}

/** The conditions of a guard or a comprehension. */
export function qualifiers(reader: Reader): void {
  do {
    reader.accept("then");
    if (!statement(reader)) reader.fail();
  } while (reader.accept(","));
}

function statement(reader: Reader): StatementKind | undefined {
  if (reader.accept("rec")) {
    reader.block(statement);
    return "binding";
  }
  if (reader.accept("let")) {
    localBindings(reader);
    if (!reader.accept("in")) return "let";
    expression(reader);
    return "expression";
  }
  if (!atPhrase(reader)) return undefined;
  const from = reader.index;
  phrase(reader);
  if (reader.kind !== "<-") {
    settleExpression(reader, from);
    return "expression";
  }
  settlePattern(reader, from);
  reader.advance();
  expression(reader);
  return "binding";
}

function parameters(reader: Reader): void {
  const from = reader.index;
  while (STARTS_ATOM.has(reader.kind) || reader.accept("@")) atom(reader);
  settlePattern(reader, from);
}

function alternatives(reader: Reader, keyword: number, left: (reader: Reader) => void): void {
  const read = reader.block(() => {
    if (!atPhrase(reader) && !(left === parameters && reader.at("|"))) return undefined;
    left(reader);
    rightSide(reader, "->");
    return true;
  });
  checkAlternatives(reader, keyword, read.length);
}

function lambda(reader: Reader, keyword: number): void {
  if (reader.accept("case")) return alternatives(reader, keyword, pattern);
  const isVariable = reader.peek().kind === "->" && !reader.peek().startsLine;
  if (!isVariable && reader.acceptWord("cases")) return alternatives(reader, keyword, parameters);
  if (reader.at("->")) reader.fail();
  parameters(reader);
  reader.expect("->");
  expression(reader);
}

function multiWayIf(reader: Reader): void {
  // Its layout only ends it: a line in the column of the guards starts no new item.
  for (; ; expression(reader)) {
    if (reader.kind === NEXT) reader.startItem();
    if (!reader.accept("|")) return;
    qualifiers(reader);
    reader.expect("->");
  }
}

function conditional(reader: Reader): void {
  if (reader.at("|")) return reader.aligned(() => multiWayIf(reader));
  if (reader.at("{")) return reader.enclosed("}", multiWayIf);
  expression(reader);
  for (const keyword of ["then", "else"]) {
    // In a `do` block these may stand in the column of their `if`.
    if (reader.kind === NEXT && reader.token.kind === keyword) reader.startItem();
    else reader.accept(";");
    reader.expect(keyword);
    expression(reader);
  }
}

/**
 * `if a then b else do` above more statements in the same column. Haskell 98 allows it, and that is the language of a
 * package that names none.
 */
function isEarlyExit({ tokens, token, margin, statementMargin }: Reader, keyword: number): boolean {
  const before = tokens[keyword - 1];
  return before?.kind === "else" && !before.startsLine && token.column === margin && margin === statementMargin;
}

function doBlock(reader: Reader, keyword: number): void {
  const { statementMargin, extensions } = reader;
  const isDoubtful = !extensions.nondecreasingIndentation && isEarlyExit(reader, keyword);
  if (isDoubtful) reportEmptyDo(reader, keyword, true);
  let last = keyword;
  const statements = reader.block(() => {
    const from = reader.index;
    reader.statementMargin = reader.margin;
    const read = statement(reader);
    if (read) last = from;
    return read;
  }, extensions.nondecreasingIndentation || isDoubtful);
  reader.statementMargin = statementMargin;
  checkStatements(reader, keyword, statements.at(-1), last);
}

function keywordExpression(reader: Reader): void {
  const { kind, index } = reader;
  if (!STARTS_ATOM.has(kind)) reader.fail();
  reader.advance();
  switch (kind) {
    case "do":
      return doBlock(reader, index);
    case "case":
      expression(reader);
      reader.expect("of");
      return alternatives(reader, index, pattern);
    case "let":
      localBindings(reader);
      reader.expect("in");
      return expression(reader);
    case "if":
      return conditional(reader);
    default:
      return lambda(reader, index);
  }
}

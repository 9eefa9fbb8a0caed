import { LimitError } from "../../../../src/errors";
import type { RuleFault } from "../../../../src/language/rule";
import { BAD_DEDENT, EMPTY_BLOCK, MISPLACED_STATEMENT } from "../../../common/rules";
import { declared } from "./bindings";
import { UNFINISHED_DO } from "./blocks";
import { topDeclaration } from "./declarations";
import { diagnose } from "./diagnose";
import { importDeclaration, moduleHeader } from "./header";
import type { Token } from "./lexer";
import { type Declaration, END, type Extensions, type Group, NEXT, Reader, Stuck } from "./reader";

/** Of a fault in a block and the parse error that comes with it, keeps the one that is the cause. */
function report(reader: Reader, fault: RuleFault, since: number): void {
  const { faults, tokens, dedent } = reader;
  if (faults.slice(since).some(({ rule, onlyFromMerge }) => rule === EMPTY_BLOCK && !onlyFromMerge)) return;
  const last = faults.length > since ? faults.at(-1)! : undefined;
  if (last?.rule === UNFINISHED_DO && (last.end === tokens[dedent - 1]?.end || last.end === reader.peek(-1).end)) {
    faults.pop();
  }
  faults.push(fault);
}

/** Runs `read`. If it gets stuck, reports why and moves on to the next line at or before `margin`. */
function recovering(reader: Reader, margin: number, read: () => void): boolean {
  const [from, faults] = [reader.index, reader.faults.length];
  reader.itemStart = from;
  try {
    read();
    return true;
  } catch (error) {
    if (error instanceof RangeError) throw new LimitError("it nests deeper than the rules can follow");
    if (!(error instanceof Stuck)) throw error;
    report(reader, diagnose(reader, error), faults);
  }
  reader.openers.length = reader.expressionMarks.length = reader.patternMarks.length = 0;
  reader.statementMargin = 0;
  reader.index = Math.min(Math.max(reader.index, from + 1), reader.tokens.length - 1);
  while (!reader.token.startsLine || reader.token.column > margin) reader.index++;
  return false;
}

function moduleBody(reader: Reader): Declaration[] {
  const declarations: Declaration[] = [];
  const item = (): Declaration | undefined => {
    if (!reader.at("import")) {
      const declaration = topDeclaration(reader);
      if (declaration) declarations.push(declaration);
      return declaration;
    }
    const from = reader.index;
    importDeclaration(reader);
    const span = reader.spanFrom(from);
    const above = declarations.at(-1);
    if (above && above.kind !== "unread" && above.end === reader.tokens[from - 1]!.end) {
      const block = { start: above.start, end: span.end };
      reader.faults.push({ ...span, rule: MISPLACED_STATEMENT, message: "this import follows a declaration", block });
    }
    return declared(reader, from);
  };
  if (reader.token.kind === "{") {
    recovering(reader, 0, () => reader.block(item));
    return declarations;
  }
  for (let margin = reader.token.column; reader.token.kind !== "eof";) {
    const { index, token } = reader;
    if (token.column < margin) {
      const message = "this line is indented less than the first declaration of the module";
      const block = { start: reader.peek(-1).start, end: token.end };
      reader.faults.push({ start: token.start, end: token.end, rule: BAD_DEDENT, message, block });
      margin = token.column;
    }
    reader.startItem(margin);
    const isRead = recovering(reader, margin, () => {
      do item();
      while (reader.accept(";"));
      if (reader.kind !== NEXT && reader.kind !== END) reader.fail();
    });
    if (isRead || token.kind === "import") continue;
    const names = reader.tokens.slice(index, reader.index).map(({ text }) => text);
    declarations.push(declared(reader, index, "unread", names));
  }
  return declarations;
}

/** Parses a module far enough to tell whether GHC would, and to know its declarations. */
export function readModule(tokens: readonly Token[], extensions: Extensions): { faults: RuleFault[]; groups: Group[] } {
  const reader = new Reader(tokens, extensions);
  recovering(reader, 1, () => moduleHeader(reader));
  reader.groups.push({ declarations: moduleBody(reader), holdsMethods: false });
  return { faults: reader.faults, groups: reader.groups };
}

import { type Span, widthOf } from "../../../src/text/source";
import type { Fault } from "../../../src/language/rule";
import { oncePerTree } from "../../common/analysis";
import { type LogicalLine, logicalLines } from "./logical-lines";

/** A logical line in its place among the blocks. */
export interface Statement extends LogicalLine {
  /** The word that makes it a header, not counting `async`; `@` for a decorator; otherwise empty. */
  readonly keyword: string;
  readonly isAsync: boolean;
  /** It ends in a colon, so a block must follow. */
  readonly opens: boolean;
  readonly parent: Statement | undefined;
  /** Its neighbours in the same block. */
  readonly previous: Statement | undefined;
  next: Statement | undefined;
  /** The end of the last line below it. */
  bodyEnd: number;
  /** How its indentation is wrong, if it is. */
  readonly misfit: "indent" | "dedent" | "tabs" | undefined;
}

interface Level {
  readonly width: number;
  readonly indentation: string;
  readonly parent: Statement | undefined;
  /** Opened by a misfit, so leaving it again is no further fault. */
  readonly stray: boolean;
  last?: Statement | undefined;
}

const FIRST_WORD =
  /(async[ \t]+)?(@|(?:if|elif|else|for|while|try|except|finally|with|def|class|match|case)(?![\w\x80-\uffff]))/y;

/** Python wants the same nesting whether a tab is one column or eight. */
const dependsOnTabs = (width: number, indentation: string, level: Level): boolean =>
  Math.sign(width - level.width) !== Math.sign(indentation.length - level.indentation.length);

function nest(lines: readonly LogicalLine[], text: string): Statement[] {
  const statements: Statement[] = [];
  const levels: Level[] = [{ width: 0, indentation: "", parent: undefined, stray: false }];
  let above: Statement | undefined;
  const leave = (): Level => {
    const level = levels.pop()!;
    if (level.parent) level.parent.bodyEnd = above!.end;
    return level;
  };
  for (const { start, end, indentation, broken } of lines) {
    const width = indentation.includes("\t") ? widthOf(indentation) : indentation.length;
    let left: Level | undefined;
    while (width < levels[levels.length - 1]!.width) left = leave();
    let level = levels[levels.length - 1]!;
    let misfit: Statement["misfit"] = dependsOnTabs(width, indentation, level) ? "tabs" : undefined;
    if (width > level.width) {
      const expected = !left && (above?.opens || above?.broken);
      if (left && dependsOnTabs(width, indentation, left)) misfit = "tabs";
      else if (!expected && !left?.stray) misfit ??= left ? "dedent" : "indent";
      const parent = expected ? above : (left ?? level).parent;
      levels.push((level = { width, indentation, parent, stray: !expected }));
    }
    FIRST_WORD.lastIndex = start;
    const word = FIRST_WORD.exec(text);
    above = {
      start,
      end,
      indentation,
      broken,
      keyword: word?.[2] ?? "",
      isAsync: word?.[1] !== undefined,
      opens: text[end - 1] === ":",
      parent: level.parent,
      previous: level.last,
      next: undefined,
      bodyEnd: end,
      misfit,
    };
    if (level.last) level.last.next = above;
    statements.push((level.last = above));
  }
  while (levels.length > 1) leave();
  return statements;
}

/** The blocks of a file by CPython's rules. The grammar lets most wrong indentation pass. */
export const outlineOf = oncePerTree((tree): { statements: Statement[]; unbalanced: Fault[] } => {
  const { lines, unbalanced } = logicalLines(tree);
  return { statements: nest(lines, tree.source.text), unbalanced };
});

export const withBody = ({ start, bodyEnd }: Statement): Span => ({ start, end: bodyEnd });

export const lacksBody = ({ opens, end, bodyEnd }: Statement): boolean => opens && bodyEnd === end;

/** The index of the last statement that starts at or before `offset`. */
export function indexAt(statements: readonly Statement[], offset: number): number {
  let [low, high] = [0, statements.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (statements[middle]!.start <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Whether wrong indentation touches a statement, so that what it is attached to or inside of is a guess. */
export function isAdrift(statements: readonly Statement[], index: number): boolean {
  const statement = statements[index]!;
  const after = statements[indexAt(statements, statement.bodyEnd) + 1];
  const above = statements[index - 1];
  if (above && lacksBody(above)) return true;
  return [statement, above, statement.parent, after].some((near) => near?.misfit || near?.broken);
}

export function faultAt({ start, end }: Span, message: string, block: Span): Fault {
  return { start, end, message, block };
}

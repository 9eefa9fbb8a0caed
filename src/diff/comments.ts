// Comments are prose: their line breaks move whenever a word comes or goes.
import type { Budget } from "../limits";
import type { SyntaxNode } from "../syntax/node";
import { AGES, type Both, both } from "./alignment";
import type { Pairs } from "./edits";
import { runsOf } from "./order";
import { compareText, type TextComparison } from "./words";

const LINE = /^\s*(\/\/[/!]?|#+|-{2,}|;+|%+|\/\*+|\*(?!\/)|)(.*?)\s*$/s;
/** What is no running text: a directive to a tool, code, or the row of a table. */
const NO_PROSE = /^[a-z_-]+:|^\S*(lint|ignore|disable|enable|noqa)|^[#$>|]|[;{}\\]$|\S {3,}\S/;
const HOLDS_CODE = /```|~~~|>>>|<pre|@code|@example/;

/** A run of comments in both versions, at the same place in the code. */
export interface CommentBlock {
  readonly tokens: Both<readonly SyntaxNode[]>;
  /** The old token beside it by which its place is known; none at an end of the file. */
  readonly neighbour: SyntaxNode | undefined;
  /** Absent if the block was only wrapped anew. */
  readonly words?: Omit<TextComparison, "hunks">;
}

const textOf = (run: readonly SyntaxNode[]): string => run[0]!.source.text.slice(run[0]!.start, run.at(-1)!.end);

/** The text, with the lines of each paragraph joined. */
function unwrapped(run: readonly SyntaxNode[]): string {
  const text = textOf(run);
  if (HOLDS_CODE.test(text)) return text;
  let above: { marker: string; isProse: boolean } | undefined;
  const lines = text.split("\n").map((line) => {
    const [, own = "", rest = ""] = LINE.exec(line)!;
    const [marker, words] = [own.startsWith("/*") ? "*" : own, rest.trimStart()];
    const isProse = /^ ?\S/.test(rest) && (own === "" || rest.startsWith(" ")) && !NO_PROSE.test(words);
    const goesOn = isProse && above?.isProse && above.marker === marker && !/^([-*+@]|\d+[.)]\s)/.test(words);
    above = { marker, isProse };
    return goesOn ? ` ${words}` : `\n${own}${rest}`;
  });
  return lines.join("");
}

const marginOf = (line: string): number => line.search(/\S|$/) + LINE.exec(line)![1]!.length;

/** The blocks of comments that differ, where taking them whole explains that better than their lines do. */
export function commentBlocks(tokens: Both<readonly SyntaxNode[]>, pairs: Pairs, budget?: Budget): CommentBlock[] {
  const isProse = (token: SyntaxNode): boolean => token.isComment && token.kind !== "masked" && token.startsLine;
  const places = both((age) =>
    runsOf(tokens[age].keys(), (a, b) => isProse(tokens[age][a]!) && isProse(tokens[age][b]!))
      .filter(([first]) => isProse(tokens[age][first!]!))
      .map((run) => ({
        run: run.map((at) => tokens[age][at]!),
        before: tokens[age][run[0]! - 1],
        after: tokens[age][run.at(-1)! + 1],
      })),
  );
  const [following, preceding] = (["before", "after"] as const).map(
    (side) => new Map(places.new.map((place) => [place[side], place])),
  );
  const taken = new Set<object>();
  return places.old.flatMap(({ run, before, after }): CommentBlock[] => {
    const beside = (map: typeof following, token: SyntaxNode | undefined): (typeof places.new)[number] | undefined =>
      !token || pairs.has(token) ? map!.get(token && pairs.get(token)) : undefined;
    const other = beside(preceding, after) ?? beside(following, before);
    if (!other || taken.has(other) || textOf(run) === textOf(other.run)) return [];
    taken.add(other);
    const neighbour = other === beside(preceding, after) ? after : before;
    const block = { old: run, new: other.run };
    const members = new Set([...run, ...other.run]);
    if ([...members].some((token) => pairs.has(token) && !members.has(pairs.get(token)!))) return [];
    const contents = both((age) => block[age].map(({ content }) => content).join("\n"));
    if (contents.old === contents.new) return [];
    const isInPlace = other === beside(preceding, after) && other === beside(following, before);
    const keepsParent = pairs.get(run[0]!.parent!) === other.run[0]!.parent;
    if ((isInPlace || keepsParent) && unwrapped(block.old) === unwrapped(block.new))
      return [{ tokens: block, neighbour }];
    if (!AGES.some((age) => textOf(block[age]).includes("\n"))) return [];
    const passages = both((age) => {
      const text = textOf(block[age]);
      return { start: block[age][0]!.start, text, keys: text.split("\n").map((line) => line.trim()), marginOf };
    });
    const words = compareText(passages.old, passages.new, budget);
    return words.changed.old.length + words.changed.new.length > 0 ? [{ tokens: block, neighbour, words }] : [];
  });
}

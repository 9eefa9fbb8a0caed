import type { Language, Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { Source } from "../../src/text/source";
import { headOf, lineAbove, lineProfile, linesUnder } from "../common/lines/reader";
import { unquoted } from "../common/nodes";
import { syntaxErrorFromMerge } from "../common/syntax-error";
import { listItem } from "../yaml/list-items";
import { scan } from "./scan";

const GO_TEMPLATE = /\{\{-?\s*(?:if|range|with|define|include|template|toYaml)\s|\{\{-?\s*\.(?:Values|Release|Chart)\b/;

function pairOf(line: SyntaxNode | undefined): { key?: string | undefined; value?: string | undefined } {
  const [, key, value] = /^(?:- +)?([\w"'][^:{\n]*):(?: +(.*)|$)/.exec(headOf(line)) ?? [];
  return { key: key && unquoted(key), value: value && unquoted(value) };
}

function member(line: SyntaxNode): Member | undefined {
  if (line.kind === "action" || headOf(line).startsWith("---")) return { barrier: true };
  if (line.kind === "item") {
    const pairs = [line, ...linesUnder(line)].map(pairOf);
    return listItem(pairOf(lineAbove(line)).key, (wanted) => pairs.find(({ key }) => key === wanted)?.value);
  }
  const { key } = pairOf(line);
  if (key === undefined) return undefined;
  // The first key of an item is on the item's line, so what that key holds stands among the other keys.
  const item = lineAbove(line);
  const isInFirst = item?.kind === "item" && line.column > item.column + /^- */.exec(headOf(item))![0].length;
  return { name: isInFirst ? `${pairOf(item).key}.${key}` : key, noun: "key", unique: "merge", section: 0 };
}

function claims(text: string): boolean {
  if (!GO_TEMPLATE.test(text)) return false;
  // In a block scalar, the actions are some other program's.
  const { lines } = scan(new Source(text));
  return lines.some(({ kind, start, end }) => kind === "action" && GO_TEMPLATE.test(text.slice(start, end)));
}

export const language: Language = {
  id: "yaml",
  family: "helm",
  name: "Helm template",
  extensions: [".yml", ".yaml"],
  claims,
  ...lineProfile(scan),
  offside: true,
  member,
  // An action writes where it stands, unless it trims the space before it.
  hiddenSpace: (token) => (/^\{\{(?!-)/.test(token.text) ? token.column : undefined),
  rules: [syntaxErrorFromMerge],
};

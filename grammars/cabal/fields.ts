import type { SyntaxNode } from "../../src/syntax/node";
import { commaList, wrapAll } from "../../src/syntax/outline/parts";
import { type Declaration, TOP_LEVEL } from "../common/outline/members";

const DEPENDENCIES = /^(?:[a-z-]+-depends|build-tools|tested-with|constraints):/i;
const MODULES = /^(?:(?:exposed|other|virtual|autogen)-modules|signatures):/i;
const NAMES = /^(?:(?:default-|other-)?extensions|extra-(?:source|doc|tmp)-files|data-files|[a-z]+-sources|packages):/i;
/** Fields whose values add up when the field is given twice. */
const CUMULATIVE = /^([a-z-]+(?:s|-with)|allow-(?:new|old)er|x-[\w-]+) ?:/i;

/** Makes the value of a field one node: a list where the field takes one. */
export function shapeField(parts: SyntaxNode[]): SyntaxNode[] | undefined {
  const [name, colon] = parts;
  if (colon?.kind !== ":") return undefined;
  const [field, value] = [`${name!.text}:`, parts.slice(2)];
  const isList = MODULES.test(field) || NAMES.test(field);
  if (DEPENDENCIES.test(field) || (isList && value.some((part) => part.kind === ","))) {
    return [name!, colon, ...commaList("names", value)];
  }
  const isWords = isList && value.every((part) => part.isComment || part.kind === "word" || part.kind === "string");
  return [name!, colon, ...wrapAll(isWords ? "words" : "value", value)];
}

export const declarations: readonly Declaration[] = [
  { within: /^(?:tested-with|constraints) ?:/i, pattern: /^/, noun: "constraint", section: 0 },
  { within: /^(?:[a-z-]+-depends|build-tools) ?:/i, pattern: /^([\w:-]+)/, noun: "dependency", section: 0 },
  { within: MODULES, pattern: /^(\S+)/, noun: "module", unique: "merge", section: 0 },
  { within: NAMES, pattern: /^(\S+)/, noun: "entry", section: 0 },
  // The format wants these two first.
  { pattern: /^(import|cabal-version) ?:/i, noun: "field" },
  { pattern: CUMULATIVE, noun: "field" },
  { pattern: /^([\w-]+) ?:/, noun: "field", unique: "merge", section: 0 },
  {
    within: TOP_LEVEL,
    pattern: /^((?:library|foreign-library|executable|test-suite|benchmark|flag|common)(?: \S+)?)$/i,
    noun: "section",
    unique: "always",
    section: 1,
  },
];

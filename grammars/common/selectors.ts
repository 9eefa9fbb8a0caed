// Joins selectors where their text alone cannot say it.
import type { Selector } from "../../src/language/scopes";
import { picks } from "../../src/meaning/selector";
import type { NodeTest } from "./nodes";

export const either =
  (...selectors: Selector[]): NodeTest =>
  (node) =>
    selectors.some((selector) => picks(selector, node));

export const except =
  (selector: Selector, exception: Selector): NodeTest =>
  (node) =>
    picks(selector, node) && !picks(exception, node);

export const spelt =
  (selector: Selector, pattern: RegExp): NodeTest =>
  (node) =>
    picks(selector, node) && pattern.test(node.text);

/** Those that come right after one of these tokens. */
export const following =
  (selector: Selector, ...tokens: string[]): NodeTest =>
  (node) =>
    tokens.includes(node.previous?.kind ?? "") && picks(selector, node);

/** Those that come right before one of these tokens. */
export const preceding =
  (selector: Selector, ...tokens: string[]): NodeTest =>
  (node) =>
    tokens.includes(node.next?.kind ?? "") && picks(selector, node);

/** Whatever lies below a node that the selector picks, at any depth. */
export const inside =
  (selector: Selector): NodeTest =>
  (node) =>
    node.ancestor((above) => picks(selector, above)) !== undefined;

/** A pattern that tests a whole name against a list of them, which white space parts. */
export const oneOf = (names: string): RegExp => new RegExp(`^(?:${names.trim().split(/\s+/).join("|")})$`);

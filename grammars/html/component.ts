import type { Grammar, Language } from "../../src/language/profile";
import { language as html } from "./language";

const SCRIPT_OR_STYLE = String.raw`<(script|style)\b[^]*?<\/\1\s*>`;

/**
 * The profile of components that are HTML with expressions in it. `expression` matches one of those; it is read as a
 * word. `spread` matches an attribute that sets many others, around which the order of attributes counts.
 */
export function component(expression: RegExp, spread: RegExp): Omit<Language, "id" | "name" | "extensions"> {
  const mask = (text: string): string =>
    text.replace(new RegExp(`${SCRIPT_OR_STYLE}|${expression.source}`, "g"), (found, tag?: string) =>
      tag ? found : found.replace(/[^\r\n]/g, "x"),
    );
  return {
    ...html,
    // Its script is one text, and is no prose.
    isProse: false,
    reader: { ...(html.reader as Grammar), mask },
    member(node, list) {
      const isOrdered = node.kind === "attribute" && list.children.some(({ text }) => spread.test(text));
      return isOrdered ? undefined : html.member!(node, list);
    },
  };
}

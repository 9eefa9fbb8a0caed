import type { Fault, Rule } from "../../../src/language/rule";
import { readingOf } from "./reading";

export const missingAnchor: Rule = {
  id: "missing-anchor",
  family: "malformed",
  description: "An alias names no anchor that comes before it in its document.",
  check(tree) {
    const { labels, unread } = readingOf(tree);
    const unreadAnchors = new Set(
      unread.flatMap(({ start, end }) => tree.source.text.slice(start, end).match(/&\S+/g) ?? []),
    );
    const anchored = new Set<string>();
    const faults: Fault[] = [];
    for (const { start, end, name, isAnchor, document } of labels) {
      if (isAnchor) anchored.add(`${document} ${name}`);
      else if (!anchored.has(`${document} ${name}`) && !unreadAnchors.has(`&${name}`)) {
        faults.push({ start, end, message: `the alias \`*${name}\` has no anchor before it` });
      }
    }
    return faults;
  },
};

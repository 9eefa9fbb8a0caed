import type { Language, Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import type { Tree } from "../../src/syntax/tree";
import { groupBy } from "../../src/text/sequence";
import { headOf, lineAbove, lineProfile, linesUnder } from "../common/lines/reader";
import { comment, scanner } from "../common/lines/scan";
import { needOfOne } from "../common/locks/listed";
import { type Lock, lockProfile, type Package } from "../common/locks/lock";

/** A line is `key value` in Yarn 1 and `key: value` in later versions. */
function partsOf(line: SyntaxNode): [key: string, value: string] {
  const [, key = "", value = ""] = /^(\S*?):?(?: (.*))?$/.exec(headOf(line).replaceAll('"', "")) ?? [];
  return [key, value];
}

/** The head of an entry lists the requests that it meets, such as `ms@^2.0.0`. */
const requestsOf = (entry: SyntaxNode): string[] => headOf(entry).replace(/"|:$/g, "").split(", ");
const plain = (request: string): string => request.replace(/@npm:(?![@a-z].*@)/, "@");

function isWithinValue(node: SyntaxNode): boolean {
  while (node.parent?.parent) node = node.parent;
  return node.parent !== undefined && !headOf(node).includes("@workspace:");
}

function read({ root }: Tree): Lock {
  const entries = linesUnder(root);
  const packages = entries.map((node): Package => ({ node, id: requestsOf(node).join(", "), needs: [] }));
  const offers = packages.flatMap((one) => requestsOf(one.node).map((request) => ({ one, request: plain(request) })));
  const byRequest = groupBy(offers, ({ request }) => request);
  const needOf = (node: SyntaxNode, request: string): ReturnType<typeof needOfOne> =>
    needOfOne(node, request, byRequest.get(plain(request))?.map(({ one }) => one) ?? []);
  for (const { node, needs } of packages) {
    const lists = linesUnder(node).filter((line) => /^(dependencies|optionalDependencies):/.test(headOf(line)));
    needs.push(...lists.flatMap(linesUnder).map((line) => needOf(line, partsOf(line).join("@"))));
    // The manifest may make any of the requests, so each must have one answer.
    needs.push(...requestsOf(node).map((request) => needOf(node, request)));
  }
  return { packages, settings: entries.filter((entry) => headOf(entry) === "__metadata:") };
}

function member(line: SyntaxNode): Member {
  if (!lineAbove(line)) return { name: requestsOf(line).join(", "), noun: "package", isIdentity: true, section: 0 };
  const isFree = !isWithinValue(line) && lineAbove(lineAbove(line)!) !== undefined;
  return { name: partsOf(line)[0], noun: "key", isIdentity: true, unique: "merge", section: isFree ? 0 : undefined };
}

export const language: Language = {
  id: "yarn-lock",
  name: "Yarn lock file",
  extensions: [],
  fileNames: ["yarn.lock"],
  ...lineProfile(scanner({ kinds: [comment(/#.*/y), { kind: "line", pattern: /.+/y }], isIndented: true })),
  member,
  ...lockProfile({ regenerate: "yarn install", read, isWithinValue, statesVersions: true }),
};

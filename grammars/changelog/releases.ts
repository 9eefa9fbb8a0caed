import type { SyntaxNode } from "../../src/syntax/node";
import { PEP_440, SEMVER } from "../common/families/versions";
import { headOf, linesUnder } from "../common/lines/reader";
import { titleIn } from "./scan";
import { dateIn, isDevelopmentVersion, releaseName, saysUnreleased, versionIn } from "./titles";

/** The newest releases show how a file is ordered today. */
const MOST_COMPARED = 30;
/** Below a heading, a longer paragraph is about the changes rather than about the release. */
const LONGEST_REMARK = 80;

export const titleOf = (heading: SyntaxNode): string => titleIn(headOf(heading));
export const nameOf = (release: SyntaxNode): string => releaseName(titleOf(release));
export const releasesIn = (root: SyntaxNode): SyntaxNode[] => root.children.filter(({ kind }) => kind === "release");

export function isUnreleased(release: SyntaxNode): boolean {
  const [first] = linesUnder(release);
  const remark = first?.kind === "text" ? headOf(first) : "";
  return (
    saysUnreleased(titleOf(release)) ||
    isDevelopmentVersion(titleOf(release)) ||
    (remark.length <= LONGEST_REMARK && saysUnreleased(remark))
  );
}

/** Above zero if `a` is the newer release, and NaN if that cannot be told. */
type Age = (a: SyntaxNode, b: SyntaxNode) => number;

const byVersion: Age = (a, b) => {
  const [first, second] = [versionIn(titleOf(a)), versionIn(titleOf(b))];
  if (first === undefined || second === undefined) return Number(isUnreleased(a)) - Number(isUnreleased(b)) || NaN;
  return SEMVER(first, second) || PEP_440(first, second);
};

const byDate: Age = (a, b) => {
  const [first, second] = [a, b].map((release) => dateIn(titleOf(release)) ?? (isUnreleased(release) ? "9" : ""));
  return first && second && first !== second ? (first > second ? 1 : -1) : byVersion(a, b);
};

const ORDERS: readonly Age[] = [byVersion, byDate, (a, b) => byVersion(b, a)];

/** Two new releases go in the order that the file keeps best: newest first by version or by date, or oldest first. */
export function precedes(a: SyntaxNode, b: SyntaxNode): boolean | undefined {
  if (a.kind !== "release" || b.kind !== "release") return undefined;
  const releases = releasesIn(a.parent!).slice(0, MOST_COMPARED);
  const misfits = ORDERS.map((age) => releases.filter((one, at) => at > 0 && age(releases[at - 1]!, one) < 0).length);
  const order = ORDERS[misfits.indexOf(Math.min(...misfits))]!(a, b);
  return Number.isNaN(order) ? undefined : order >= 0;
}

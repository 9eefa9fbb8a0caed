// Items far from every edit are left unread, as sealed nodes. That holds only while they are shown as unchanged.
import { SEALED_KIND } from "../syntax/node";
import { AGES } from "./alignment";
import type { Comparison } from "./comparison";

/** Beyond the context, as a short gap between two hunks is shown too, and a change may reach past its edited lines. */
export const UNSEALED_LINES = 5;

/** Whether the file must be compared again whole. The rules of layout cannot be trusted on a tree with seals. */
export function sealsMatter(comparison: Comparison, isFlawed: boolean): boolean {
  return AGES.some((age) => {
    const isSealed = new Uint8Array(comparison.sources[age].lines.length);
    comparison.trees![age].root.walk((node) => {
      if (node.kind === SEALED_KIND) isSealed.fill(1, node.line, node.lastLine + 1);
    });
    if (!isSealed.includes(1)) return false;
    return isFlawed || comparison.rows.some((row) => row[age] && isSealed[row[age].line] && row[age].state !== "same");
  });
}

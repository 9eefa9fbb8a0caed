import { faultsOf } from "../../src/verify/faults";
import { parse } from "./parse";

/** Each fault as "rule:line", with "?" after one that counts only in a merge. */
export async function faultsIn(path, text) {
  const tree = await parse(path, text);
  return faultsOf(tree)
    .toSorted((a, b) => a.start - b.start)
    .map((fault) => `${fault.rule.id}:${tree.source.lineAt(fault.start) + 1}${fault.onlyFromMerge ? "?" : ""}`)
    .join(" ");
}

/** Runs rows of [what it shows, text, expected faults], with LF and with CRLF. */
export function testFaults(path, rows) {
  test.each(rows.map(([name, text, expected = ""]) => [name, text, expected]))("%s", async (_, text, expected) => {
    expect(await faultsIn(path, text)).toBe(expected);
    expect(await faultsIn(path, text.replaceAll("\n", "\r\n"))).toBe(expected);
  });
}

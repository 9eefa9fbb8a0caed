import { merge } from "../src/index";
import { faultsOf } from "../src/verify/faults";
import { choose, readCases } from "./support/cases";
import { parse } from "./support/parse";

const STATUS = {
  flag: "flagged",
  repair: "repaired",
  resolve: "resolved",
  suggest: "conflict",
  refuse: "conflict",
  keep: "clean",
};

describe.each(readCases())("$name", ({ kind, path, base, ours, theirs, expected, rule, step, reason }) => {
  test(`is ${STATUS[kind]}`, async () => {
    const result = await merge({ path, base, ours, theirs });
    const text = Buffer.from(result.content).toString();
    expect(result.skipped).toBeUndefined();
    if (kind === "suggest") expect(result.suggested && Buffer.from(result.suggested.content).toString()).toBe(expected);
    else if (expected !== undefined || kind === "resolve" || kind === "repair") expect(text).toBe(expected);
    expect(result.status).toBe(STATUS[kind]);
    expect(/^<{7} /m.test(text)).toBe(["flag", "refuse", "suggest"].includes(kind));
    if (step) expect([...result.resolutions, ...result.suggestions].map((note) => note.kind)).toContain(step.trim());
    if (reason) expect(result.refusals.map(({ message }) => message)).toContain(reason.trim());
    if (result.status === "conflict") expect(result.refusals.length + result.suggestions.length).toBe(result.conflicts);
    if (rule) expect(result.findings.map((finding) => finding.rule)).toEqual(rule.trim().split(/\s+/));
    if (kind !== "flag") return;

    const faultCount = async (code) => faultsOf(await parse(path, code)).length;
    expect(await faultCount(choose(text, "ours"))).toBeLessThanOrEqual(await faultCount(ours));
    expect(await faultCount(choose(text, "theirs"))).toBeLessThanOrEqual(await faultCount(theirs));
  });

  test("gets the same verdict with the sides swapped", async () => {
    expect((await merge({ path, base, ours: theirs, theirs: ours })).status).toBe(STATUS[kind]);
  });
});

// The text that offside starts from, held against what `git merge` writes.
import { fromPs, readArguments, valuesOf } from "../src/git/caller";
import { mergeContents } from "../src/git/merge-file";
import { merge } from "../src/merge/file";
import { mergeDistantEdits } from "../src/text/distant-edits";
import { mapVersions } from "../src/versions";
import { randomFrom, threeVersions } from "./support/line-edits";
import { FALSE_CONFLICT, MOVED_PAST_EDIT, versionsOf } from "./support/samples";
import { repository } from "./support/workspace";

/** Merges all samples at once. */
function byGit(samples, args, settings = []) {
  const repo = repository();
  repo.diverge(versionsOf(Object.fromEntries(samples.map((sample, at) => [`${at}.txt`, sample]))));
  const base = repo.mustGit("rev-parse", "--short", "HEAD^");
  repo.git(...settings, "merge", ...args, "topic");
  return { texts: samples.map((_, at) => repo.read(`${at}.txt`)), labels: { base, ours: "HEAD", theirs: "topic" } };
}

test.each([
  ["merge", undefined, []],
  ["diff3", undefined, []],
  ["merge", "recursive", []],
  ["merge", "recursive", ["patience"]],
  ["merge", undefined, ["theirs"]],
  ["merge", undefined, ["ignore-space-at-eol"]],
])("in the style %s, with the strategy %s and the options %j, the text is git's", (style, name, options) => {
  const random = randomFrom(`${style}${name}${options}`.length);
  const samples = Array.from({ length: 40 }, () => threeVersions(random));
  const args = [...(name ? ["-s", name] : []), ...options.map((option) => `-X${option}`)];
  const { texts, labels } = byGit(samples, args, ["-c", `merge.conflictStyle=${style}`]);
  const settings = { size: 7, style, labels, strategy: { name, options } };
  samples.forEach((sample, at) => {
    const { content, conflicts } = mergeContents(
      mapVersions(sample, (text) => Buffer.from(text)),
      settings,
    );
    expect([content.toString(), conflicts]).toEqual([texts[at], texts[at].match(/^<{7} /gm)?.length ?? 0]);
  });
});

test.each([[[]], [["-s", "recursive"]], [["-s", "recursive", "-Xpatience"]]])(
  "distant edits merge as in git merge %j",
  (args) => {
    const random = randomFrom(args.length);
    const samples = Array.from({ length: 2500 }, () => threeVersions(random)).filter(
      (sample) => mergeDistantEdits(sample) !== undefined,
    );
    expect(samples.length).toBeGreaterThan(200);
    expect(samples.map(mergeDistantEdits)).toEqual(byGit(samples, args).texts);
  },
);

test("the library conflicts where git merge does", async () => {
  const { texts, labels } = byGit([MOVED_PAST_EDIT], []);
  const { content } = await merge({ ...MOVED_PAST_EDIT, path: "a.txt", markers: { labels } });
  expect(texts[0]).toContain("<<<<<<<");
  expect(content.toString()).toBe(texts[0]);
});

test("a loop of merges lets the event loop turn, without which native trees are never freed", async () => {
  await merge({ ...FALSE_CONFLICT, path: "a.py" });
  let hasTurned = false;
  setImmediate(() => (hasTurned = true));
  await merge({ ...FALSE_CONFLICT, path: "a.py" });
  expect(hasTurned).toBe(true);
});

test("a line of the text that looks like a long marker stays as it is", async () => {
  const rule = `${"<".repeat(101)} rule\n`;
  const result = await merge({ path: "a.txt", base: `${rule}1\n`, ours: `${rule}2\n`, theirs: `${rule}3\n` });
  expect(result.content.toString()).toBe(`${rule}<<<<<<< ours\n2\n=======\n3\n>>>>>>> theirs\n`);
});

test.each([
  ["merge", ["-Xours", "-X", "patience", "topic"], ["ours", "patience"]],
  ["merge", ["-qXtheirs", "--strategy-option=a", "--strategy-opt", "b"], ["theirs", "a", "b"]],
  ["merge", ["-m", "-Xours", "--message", "-Xours", "-mXours", "-SXours", "--", "-Xours"], []],
  ["cherry-pick", ["-s", "-Xours", "-x", "-Xpatience"], ["ours", "patience"]],
  ["rebase", ["-x", "-Xours"], []],
  ["stash", ["-Xours"], []],
])("git %s %j has the strategy options %j", (command, words, expected) => {
  expect(valuesOf(readArguments(command, words).options, "strategy-option")).toEqual(expected);
});

test("where only ps shows the arguments, the words of a message are no options", () => {
  expect(fromPs("  12 git merge -Xpatience -m do not use -Xours topic\n")).toEqual({
    parent: 12,
    words: ["git", "merge", "-Xpatience"],
  });
  expect(fromPs("1 git cherry-pick -m 1 -Xours topic").words).toContain("-Xours");
});

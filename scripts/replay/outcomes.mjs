const text = (bytes) => Buffer.from(bytes).toString("latin1");
const codeLines = (bytes) =>
  text(bytes)
    .split("\n")
    .map((line) => line.trimEnd())
    .filter(Boolean)
    .sort()
    .join("\n");

/** What git made of a file, held against what the project committed. */
export function kindOf(git, committed) {
  if (git.conflicts === 0) return committed.equals(git.content) ? "clean" : "amended";
  const whole = text(committed);
  let at = 0;
  for (const stretch of text(git.content).split(/^<{7} ours\r?\n[^]*?^>{7} theirs\r?\n/m)) {
    at = whole.indexOf(stretch, at);
    if (at < 0) return "reworked";
    at += stretch.length;
  }
  return "conflict";
}

/** A result agrees with the commit when it has the same lines, blank ones and their order aside. */
export function outcomeOf({ content, conflicts, skipped, suggested }, git, committed) {
  if (skipped?.cause === "failure") return "failed";
  if (suggested?.conflicts === 0)
    return codeLines(suggested.content) === codeLines(committed) ? "sug. agrees" : "sug. other";
  if (conflicts > 0) return "markers";
  if (git.conflicts === 0 && git.content.equals(content)) return "as git";
  return codeLines(content) === codeLines(committed) ? "agrees" : "different";
}

import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";

const { DEFAULT_CONFIG } = createRequire(import.meta.url)("../../dist/index.js");

export const historyOptions = {
  rev: { type: "string", default: "HEAD" },
  merges: { type: "number", default: 4000, describe: "How many of the newest merge commits to replay" },
  suffixes: {
    type: "string",
    default: DEFAULT_CONFIG.languages.flatMap(({ extensions }) => extensions).join(),
    defaultDescription: "those of every language",
    describe: "Comma-separated",
    coerce: (list) => list.split(","),
  },
};

/** Yields each distinct file that both parents of a merge commit changed, with what was committed. */
export function* fileMerges(clone, { rev, merges, suffixes }) {
  const run = (...args) =>
    execFileSync("git", ["-C", clone, ...args], { maxBuffer: Infinity, stdio: ["ignore", "pipe", "ignore"] });
  const attempt = (...args) => {
    try {
      return run(...args);
    } catch {
      return undefined;
    }
  };
  const modified = (from, to) => {
    const fields = run("diff-tree", "-r", "-z", "--diff-filter=M", from, to).toString().split("\0");
    return new Map(fields.flatMap((path, at) => (at % 2 === 1 ? [[path, fields[at - 1].split(" ").slice(2, 4)]] : [])));
  };

  const seen = new Set();
  const commits = run(
    "rev-list",
    "--min-parents=2",
    "--max-parents=2",
    "--parents",
    `-${merges}`,
    rev,
    "--",
  ).toString();
  for (const [commit, ours, theirs] of commits
    .split("\n")
    .filter(Boolean)
    .map((line) => line.split(" "))) {
    const bases = attempt("merge-base", "--all", ours, theirs)?.toString().trim().split("\n") ?? [];
    if (bases.length !== 1 || bases[0] === ours || bases[0] === theirs) continue;
    const byTheirs = modified(bases[0], theirs);
    for (const [path, [baseId, oursId]] of modified(bases[0], ours)) {
      const ids = [baseId, oursId, byTheirs.get(path)?.[1]];
      if (!ids[2] || ids[1] === ids[2] || seen.has(ids.join()) || !suffixes.some((suffix) => path.endsWith(suffix)))
        continue;
      seen.add(ids.join());
      const texts = [...ids, `${commit}:${path}`].map((name) => attempt("cat-file", "blob", name));
      if (texts.every(Boolean))
        yield { commit, path, base: texts[0], ours: texts[1], theirs: texts[2], committed: texts[3] };
    }
  }
}

/** The same for several clones, each of which may be followed by `=` and suffixes of its own. */
export function* fileMergesOf(clones, options) {
  for (const [, folder, own] of clones.map((clone) => /^(.*?)(?:=(\.[^=]*))?$/s.exec(String(clone))))
    yield* fileMerges(folder, { ...options, suffixes: own?.split(",") ?? options.suffixes });
}

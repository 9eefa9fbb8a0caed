// A made-up set of packages, and changes to a project that uses them.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import fc from "fast-check";

export const VERSIONS = ["1.0.0", "1.1.0", "2.0.0"];
const NAMES = "axle belt cam disc eye fan gear hub idler jack key link".split(" ");

/** A requirement is a version, and whether later ones of the same major will do. */
const requirement = fc.record({
  version: fc.constantFrom(VERSIONS[0], ...VERSIONS),
  isExact: fc.constantFrom(false, false, true),
});
const requirementsOf = (names, minLength, maxLength) =>
  fc
    .uniqueArray(fc.tuple(fc.constantFrom(...names), requirement), { minLength, maxLength, selector: ([name]) => name })
    .map(Object.fromEntries);
const draw = (arbitrary, seed, numRuns) => fc.sample(arbitrary, { seed, numRuns, unbiased: true });

/** Every version of every package, with what it needs. Every third package needs nothing, and the others need those. */
export function packagesFor(seed) {
  const leaves = NAMES.filter((_, at) => at % 3 === 1);
  const needs = draw(requirementsOf(leaves, 0, 2), seed, NAMES.length * VERSIONS.length);
  return NAMES.flatMap((name) =>
    VERSIONS.map((version) => ({ name, version, needs: leaves.includes(name) ? {} : needs.pop() })),
  );
}

/** What a project needs, and `count` changes to it. A change adds, bumps or, with `undefined`, removes one package. */
export function projectFor(seed, count) {
  const [chosen] = draw(fc.shuffledSubarray(NAMES, { minLength: NAMES.length }), seed, 1);
  const requirements = draw(requirement, seed, NAMES.length);
  const needs = Object.fromEntries(chosen.slice(0, 4).map((name) => [name, { version: VERSIONS[0], isExact: true }]));
  const changes = chosen.slice(0, count).map((name, at) => {
    if (!needs[name]) return { [name]: requirements[at] };
    return { [name]: at % 2 === 0 ? undefined : { version: VERSIONS[at === 1 ? 1 : 2], isExact: false } };
  });
  return { needs, changes };
}

export function changed(needs, ...changes) {
  const entries = Object.entries(Object.assign({}, needs, ...changes)).filter(([, wanted]) => wanted);
  return Object.fromEntries(entries.sort(([a], [b]) => a.localeCompare(b)));
}

export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** A `zip` or `tgz` of some files, whose paths all begin with `prefix`. git makes it, in `scratch`. */
export function archive(scratch, format, files, prefix = "") {
  const git = (...args) => execFileSync("git", args, { cwd: scratch });
  writeFiles(scratch, files);
  git("init", "-q");
  git("read-tree", "--empty");
  git("add", "--", ...Object.keys(files));
  return git("archive", `--format=${format}`, `--prefix=${prefix}`, git("write-tree").toString().trim());
}

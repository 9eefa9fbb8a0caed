// The commands that are stored in git's configuration. They outlive this installation, so they assume little.
import { join, sep } from "node:path";
import { distDirectory } from "../installation";
import { ANSWERED } from "./answer";

/** Where offside is at the time of installing. */
export interface Program {
  readonly node: string;
  readonly script: string;
}

export const THIS_PROGRAM: Program = { node: process.execPath, script: join(distDirectory, "cli.js") };

/** Git runs these lines with its own `sh` on Windows too. */
function quoted(path: string): string {
  return `'${path.replaceAll(sep, "/").replaceAll("'", "'\\''")}'`;
}

/** Defines `run`, which starts offside from where it was installed, else from the PATH, else quietly gives 127. */
function defineRun({ node, script }: Program): string {
  return [
    `run() { n=${quoted(node)}`,
    `c=${quoted(script)}`,
    `[ -x "$n" ] || n=node`,
    `if [ -s "$c" ]; then set -- "$n" "$c" "$@"; else set -- offside "$@"; fi`,
    `command -v "$1" >/dev/null || return 127`,
    `"$@"; }`,
  ].join("; ");
}

const MOST_CPU_SECONDS = 300;

/**
 * Has git merge the file in the scratch repository `$d`, as `git merge-file` would make another text. Without %A git
 * aborts the merge, which is the only safe answer to a full disk.
 */
const MERGE_BY_GIT = [
  "c=$(git config merge.conflictStyle)",
  "y=%Y",
  `[ "$y" != %%Y ] || y=$(env | sed -n 's/^GITHEAD_[^=]*=//p')`,
  "unset $(git rev-parse --local-env-vars)",
  "tree() { cp $1 $d/f && git -C $d add -f f && git -C $d write-tree; }",
  "s=2",
  "if git init -q --template= $d && echo 'f -text -filter -ident merge=text conflict-marker-size=%L' >$d/.gitattributes" +
    " && o=$(tree %O) && b=$(tree %B) && a=$(tree %A)",
  'then env GITHEAD_$a=HEAD GITHEAD_$b="${y:-theirs}" git -C $d -c merge.conflictStyle=${c:-merge}' +
    " merge-recursive --histogram $o -- $a $b >/dev/null",
  "s=$?",
  "fi",
  "[ $s -le 1 ] && mv $d/f %A || rm -f %A",
  "rm -rf $d",
  "exit $s",
];

/** Git keeps whatever is in %A, so a driver that does not start, or dies, would silently drop "theirs". */
export function driverLine(program: Program): string {
  return [
    defineRun(program).replaceAll("%", "%%"),
    "PATH=$PATH:/usr/bin:/bin",
    // The last resort against a parser that spins in native code, where no timer reaches.
    `ulimit -t ${MOST_CPU_SECONDS} 2>/dev/null`,
    "d=%A.new",
    "run driver --into $d %O %A %B %L %P %S %X %Y",
    "s=$?",
    `case $s in ${ANSWERED}|${ANSWERED + 1}) mv $d %A && exit $((s - ${ANSWERED}));; esac`,
    "rm -f $d",
    `printf 'offside: %%s: not verified, as offside failed (status %%s); git merged it. Run: offside doctor\\n' %P $s >&2`,
    ...MERGE_BY_GIT,
  ].join("; ");
}

/** Git appends the arguments. */
export function externalDiffLine(program: Program): string {
  return [
    defineRun(program),
    `show() { run diff --external -- "$@"`,
    "s=$?",
    "[ $s = 127 ] || return $s",
    "echo 'offside: not found; this is the diff of git. To mend it: git config --unset diff.external' >&2",
    `[ $# = 1 ] || git --no-pager diff --no-ext-diff --no-index -- "$2" "$5"`,
    "return 0; }",
    "show",
  ].join("; ");
}

export function difftoolLine(program: Program): string {
  return `${defineRun(program)}; run diff --no-index --path "$MERGED" "$LOCAL" "$REMOTE"`;
}

/** A commit goes through if offside is gone, but not if it finds a fault or cannot look. */
export function hookLine(program: Program): string {
  return [
    defineRun(program),
    "run guard --staged",
    "s=$?",
    "[ $s = 127 ] || exit $s",
    "echo 'offside: not found, so this commit is not verified' >&2",
  ].join("; ");
}

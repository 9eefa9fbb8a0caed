// The commands that are stored in git's configuration. They outlive this installation, so they assume little.
import { join, sep } from "node:path";
import { distDirectory } from "../installation";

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

/** Git keeps whatever is in %A, so a driver that does not start, or dies, would silently drop "theirs". */
export function driverLine(program: Program): string {
  return [
    defineRun(program).replaceAll("%", "%%"),
    "PATH=$PATH:/usr/bin:/bin",
    "k=%A.ours",
    // Without %A git aborts the merge, which is the only safe answer to a full disk.
    "cp %A $k || { rm -f %A $k; exit 1; }",
    // The last resort against a parser that spins in native code, where no timer reaches.
    `ulimit -t ${MOST_CPU_SECONDS} 2>/dev/null`,
    "run driver %O %A %B %L %P %S %X %Y",
    "s=$?",
    // Node's own crashes exit with 1 too, so the status counts only if %A was written.
    "if [ $s -le 1 ] && { [ %A -nt $k ] || ! cmp -s %A $k; }; then rm -f $k; exit $s; fi",
    "cp $k %A || rm -f %A",
    "git merge-file -q --marker-size=%L -L ours -L base -L theirs %A %O %B",
    "t=$?",
    // A binary file stays "ours" and conflicts, as in plain git.
    "if [ $t -gt 127 ]; then cmp -s %A $k || rm -f %A; rm -f $k; exit 1; fi",
    "rm -f $k",
    `printf 'offside: %%s: not verified, as offside failed (status %%s); git merged it. Run: offside doctor\\n' %P $s >&2`,
    "[ $t = 0 ]",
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

// What `offside install --diff` of version 0.1.0 wrote into git's configuration. People keep it, so it never changes.
import { CLI } from "./workspace";

const quoted = (path) => `'${path.replaceAll("\\", "/")}'`;
const RUN =
  `run() { n=${quoted(process.execPath)}; c=${quoted(CLI)}; [ -x "$n" ] || n=node; ` +
  'if [ -s "$c" ]; then set -- "$n" "$c" "$@"; else set -- offside "$@"; fi; ' +
  'command -v "$1" >/dev/null || return 127; "$@"; }';

export const RELEASED_SETTINGS = {
  "merge.offside.driver":
    `${RUN}; PATH=$PATH:/usr/bin:/bin; k=%A.ours; cp %A $k || { rm -f %A $k; exit 1; }; ulimit -t 300 2>/dev/null; ` +
    "run driver %O %A %B %L %P %S %X %Y; s=$?; " +
    "if [ $s -le 1 ] && { [ %A -nt $k ] || ! cmp -s %A $k; }; then rm -f $k; exit $s; fi; cp $k %A || rm -f %A; " +
    "git merge-file -q --marker-size=%L -L ours -L base -L theirs %A %O %B; t=$?; " +
    "if [ $t -gt 127 ]; then cmp -s %A $k || rm -f %A; rm -f $k; exit 1; fi; rm -f $k; " +
    "printf 'offside: %%s: not verified, as offside failed (status %%s); git merged it. Run: offside doctor\\n' " +
    "%P $s >&2; [ $t = 0 ]",
  "merge.default": "offside",
  "difftool.offside.cmd": `${RUN}; run diff --no-index --path "$MERGED" "$LOCAL" "$REMOTE"`,
  "diff.tool": "offside",
  "diff.external":
    `${RUN}; show() { run diff --external -- "$@"; s=$?; [ $s = 127 ] || return $s; ` +
    "echo 'offside: not found; this is the diff of git. To mend it: git config --unset diff.external' >&2; " +
    '[ $# = 1 ] || git --no-pager diff --no-ext-diff --no-index -- "$2" "$5"; return 0; }; show',
};

export function installReleased(space) {
  for (const [key, value] of Object.entries(RELEASED_SETTINGS)) space.git("config", key, value);
}

// The files of one set of changes, between which code may have moved.
import { setImmediate } from "node:timers/promises";
import { AGES } from "../diff/alignment";
import { withFileMoves } from "../diff/file-moves";
import type { FilePair, Strictness } from "../diff/file-pair";
import { groupsSharingLines } from "../diff/shared-lines";
import { compareFile, type FileDiff } from "./compare-file";

/** The trees of that much text fit in memory together. Moves are found within such a window of files. */
const WINDOW_BYTES = 8 * 1024 * 1024;

async function* windowsOf(pairs: AsyncIterable<FilePair>): AsyncGenerator<FilePair[]> {
  const window: FilePair[] = [];
  let bytes = 0;
  for await (const pair of pairs) {
    window.push(pair);
    for (const age of AGES) bytes += pair[age]?.length ?? 0;
    if (bytes < WINDOW_BYTES) continue;
    bytes = 0;
    yield window.splice(0);
  }
  yield window;
}

/**
 * In the order of `pairs`. A file is compared ahead of its turn only if it shares lines with an earlier one, so the
 * first results come at once. `shown` gives the name to show for a path.
 */
export async function* compareFiles(
  pairs: AsyncIterable<FilePair>,
  strictness: Strictness = {},
  shown = (path: string): string => path,
): AsyncGenerator<FileDiff> {
  const compare = async (pair: FilePair): Promise<FileDiff> => {
    // Native trees are freed only when the event loop turns.
    await setImmediate();
    const file = await compareFile(pair, strictness);
    return { ...file, path: shown(file.path), ...(file.oldPath !== undefined && { oldPath: shown(file.oldPath) }) };
  };
  for await (const window of windowsOf(pairs)) {
    const groups = groupsSharingLines(window);
    const ready = new Map<FilePair, FileDiff>();
    for (const pair of window) {
      if (!ready.has(pair)) {
        const [group, files] = [groups.get(pair)!, [] as FileDiff[]];
        for (const member of group) files.push(await compare(member));
        withFileMoves(files).forEach((file, at) => ready.set(group[at]!, file));
      }
      yield ready.get(pair)!;
      ready.delete(pair);
    }
  }
}

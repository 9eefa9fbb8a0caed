// What git would make of the file without a driver, and whether offside may go on from there.
import {
  favouredSide,
  isBinaryToGit,
  isWhiteSpaceOption,
  mergeContents,
  type TextMerge,
  type TextMergeOptions,
} from "../../git/merge-file";
import { PLAIN_MYERS } from "../../git/strategy";
import { findConflicts } from "../../text/markers";
import type { Versions } from "../../versions";
import type { Call } from "./call";

/** These merge only for `--remerge-diff`, which is to show how a commit differs from git's own merge. */
const SHOWING_COMMANDS = ["log", "show", "diff-tree", "whatchanged"];

export interface GitResult extends TextMerge {
  /** It is not offside's to verify or to change. */
  readonly isFinal: boolean;
}

function without(call: Call, isDropped: (option: string) => boolean): TextMergeOptions {
  const options = call.strategy?.options.filter((option) => !isDropped(option)) ?? [];
  return { ...call, strategy: { ...call.strategy, options } };
}

const namesSide = (option: string): boolean => favouredSide({ options: [option] }) !== undefined;
const decidesContent = (option: string): boolean => namesSide(option) || isWhiteSpaceOption(option);

/** To replay a resolution, rerere merges from the conflict that it recorded, whose markers have no labels. */
function isForRerere({ isFromGit, size }: Call, base: Buffer): boolean {
  const marker = `${"<".repeat(size)}\n`;
  return isFromGit && base.includes(marker) && findConflicts(base.toString("latin1"), size).length > 0;
}

export function gitResult(call: Call, contents: Versions<Buffer>): GitResult {
  if (call.makesVirtualBase) {
    // Whatever were settled here would count as old, and the side that kept it would lose to the other unasked.
    if (isBinaryToGit(contents)) return { content: contents.base, conflicts: 0, isFinal: true };
    return { ...mergeContents(contents, without(call, namesSide)), isFinal: true };
  }
  if (isForRerere(call, contents.base))
    return { ...mergeContents(contents, { ...call, strategy: PLAIN_MYERS }), isFinal: true };
  const merge = mergeContents(contents, call);
  if (SHOWING_COMMANDS.includes(call.caller?.command ?? "")) return { ...merge, isFinal: true };
  if (!call.strategy?.options.some(decidesContent)) return { ...merge, isFinal: false };
  // Where the user's option has decided something, the file is as the user asked.
  const plain = mergeContents(contents, without(call, decidesContent));
  return {
    ...merge,
    isFinal: plain.conflicts !== merge.conflicts || Buffer.compare(plain.content, merge.content) !== 0,
  };
}

import type { Argv } from "yargs";
import { toDiffResult } from "../../api/diff";
import type { FilePair } from "../../diff/file-pair";
import { threeWayEntries, threeWayJson } from "../../report/diff/three-way";
import { defineCommand } from "../command";
import { comparedFiles, isChange } from "../diff/compare";
import { gitArguments, namesFiles, type Request, withPairs } from "../diff/inputs";
import { printListing } from "../diff/listing";
import { flag, forGit, listingFlags, presentationOf, readingOf, SHARED_OPTIONS, text } from "../diff/options";
import { type Item, print } from "../diff/output";
import { threeWayDiffs } from "../diff/three-way";

const USAGE = `$0 diff OLD NEW
$0 diff [--staged] [REV [REV]] [-- PATH...]
$0 diff --base BASE OURS THEIRS
$0 diff --merge COMMIT [-- PATH...]

Shows what changed in the syntax tree: insertions, deletions, updates, moves and re-nestings.`;

const LISTINGS = ["name-only", "name-status"];

const options = (yargs: Argv) =>
  yargs
    .usage(USAGE)
    .positional("operands", { type: "string", array: true, describe: "Files, folders, revisions or paths" })
    .options({
      staged: { ...flag("Compare the index with HEAD or REV"), alias: "cached" },
      "merge-base": flag("Compare from where the revisions parted"),
      ours: flag("In a conflict, compare with our side"),
      theirs: flag("In a conflict, compare with their side"),
      base: text("Show what two sides did to this base, and their merge"),
      merge: text("Show what this merge commit changed beyond git's own merge"),
      index: flag("--no-index: take the operands as files or folders"),
      external: flag("Take the arguments that git passes to an external diff"),
      path: text("The name to show, which also decides the language"),
      ...SHARED_OPTIONS,
      "exit-code": flag("Exit with 1 if more than formatting changed"),
      quiet: flag("As --exit-code, and print nothing"),
    })
    .conflicts({
      base: ["merge", "staged", "external", "R", "find-copies", ...LISTINGS],
      merge: ["staged", "external", "index", ...LISTINGS],
      staged: ["index", "external"],
      external: ["R", ...LISTINGS],
    })
    .epilogue("Exits with 0, or with 2 on an error; with 1 only as --exit-code and --quiet say.");

export const diffCommand = defineCommand({
  usage: "diff [operands..]",
  description: "Show what changed in the syntax tree, nesting included",
  options,
  async run(args) {
    const reading = await readingOf(args);
    const request: Request = {
      ...reading,
      gitFlags: [...reading.gitFlags, ...forGit(args, ["merge-base", "ours", "theirs"])],
      operands: args.operands ?? [],
      staged: args.staged === true,
      noIndex: args.index === false,
      external: args.external === true,
      merge: args.merge,
      name: args.path,
    };
    const title = [args.base, args.merge && `merge ${args.merge}`, ...request.operands].filter(Boolean).join(" ");
    const presentation = {
      ...presentationOf(args, "diff", title || (request.staged ? "Staged changes" : "Changes")),
      ...(request.external && { pager: false, totals: false }),
    };
    const listing = listingFlags(args);
    if (listing && !args.quiet) {
      const source = namesFiles(request, 2) ? ["--no-index"] : [];
      printListing("diff", [...source, ...listing, ...gitArguments(request)], presentation.pager);
      if (!args.exitCode) return 0;
    }

    // Set at once, as a closed pipe ends the process.
    const note = (changed: boolean): void => void (changed && (args.exitCode || args.quiet) && (process.exitCode = 1));
    async function* twoWay(pairs: AsyncIterable<FilePair>): AsyncGenerator<Item> {
      for await (const file of comparedFiles(pairs, request)) {
        note(isChange(file, request) || file.isRenamed === true);
        yield { entries: [file], json: () => toDiffResult(file) };
      }
    }
    async function* threeWay(base: string): AsyncGenerator<Item> {
      for await (const three of threeWayDiffs(base, request)) {
        note(isChange(three.ours, request) || isChange(three.theirs, request));
        yield { entries: threeWayEntries(three), json: () => threeWayJson(three) };
      }
    }
    const take = async (items: AsyncGenerator<Item>, key: string): Promise<void> => {
      if (!args.quiet && !listing) return print(items, key, presentation);
      while (process.exitCode !== 1 && !(await items.next()).done);
    };
    if (args.base !== undefined) {
      presentation.totals = false;
      await take(threeWay(args.base), "merges");
    } else await withPairs(request, (pairs) => take(twoWay(pairs), "files"));
    return process.exitCode === 1 ? 1 : 0;
  },
});

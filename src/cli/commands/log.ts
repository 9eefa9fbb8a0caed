import type { Argv } from "yargs";
import { OffsideError } from "../../errors";
import { loggedCommits } from "../../git/log";
import { Git } from "../../git/repository";
import { defineCommand } from "../command";
import { commitItems } from "../diff/commits";
import { printListing } from "../diff/listing";
import {
  flag,
  forGit,
  listingFlags,
  presentationOf,
  readingOf,
  SHARED_OPTIONS,
  type SharedArguments,
  text,
  wholeNumber,
} from "../diff/options";
import { print } from "../diff/output";

const anyOf = (describe: string) => ({ type: "string", requiresArg: true, describe }) as const;

/** Git applies these. */
const SHOW_OPTIONS = {
  "max-count": { ...wholeNumber("max-count", 0, "At most this many commits; also as -3"), alias: "n" },
  "first-parent": flag("Follow only the first parent of a merge, and compare with that"),
} as const;

const LOG_OPTIONS = {
  ...SHOW_OPTIONS,
  skip: wholeNumber("skip", 0, "Pass over this many commits first"),
  since: { ...text("Only commits after this date"), alias: "after" },
  until: { ...text("Only commits before this date"), alias: "before" },
  author: anyOf("Only commits whose author matches this pattern"),
  grep: anyOf("Only commits whose message matches this pattern"),
  "regexp-ignore-case": { ...flag("Match these patterns in any letter case"), alias: "i" },
  all: flag("Start from every branch and tag"),
  follow: flag("Follow one file through its renames"),
  reverse: flag("The oldest commit first"),
} as const;

type Arguments = SharedArguments & { revisions: string[] | undefined };

async function printCommits(command: string, args: Arguments, flags: string[], remerges: boolean): Promise<number> {
  const reading = await readingOf(args);
  const { revisions = [] } = args;
  const presentation = presentationOf(args, command, [command, ...revisions].join(" "));
  const paths = reading.paths.length > 0 ? ["--", ...reading.paths] : [];
  // Before 2.31, --first-parent alone gives a merge no changes.
  const selection = [...flags, ...(args.firstParent ? ["-m"] : []), ...reading.gitFlags, ...revisions, ...paths];
  const listing = listingFlags(args);
  if (listing) printListing("log", [...listing, ...selection], presentation.pager);
  else {
    const showing = {
      ...reading,
      remerges: remerges && !args.firstParent,
      changes: args.patch !== false || presentation.stat,
    };
    await print(commitItems(loggedCommits(selection, reading.prefix), showing), "commits", presentation);
  }
  return 0;
}

const withRevisions = (yargs: Argv, describe: string) =>
  yargs.positional("revisions", { type: "string", array: true, describe });

export const showCommand = defineCommand({
  usage: "show [revisions..]",
  description: "Show a commit and its changes",
  options: (yargs) => withRevisions(yargs, "Commits; HEAD by default").options({ ...SHOW_OPTIONS, ...SHARED_OPTIONS }),
  async run(args) {
    for (const revision of args.revisions ?? []) {
      const type = await new Git().tryText(["cat-file", "-t", revision]);
      if (type === "blob" || type === "tree") throw new OffsideError(`${revision} is no commit; use \`git show\``);
    }
    return printCommits("show", args, ["--no-walk=unsorted", ...forGit(args, Object.keys(SHOW_OPTIONS))], true);
  },
});

export const logCommand = defineCommand({
  usage: "log [revisions..]",
  description: "Show the history, with each commit's changes",
  options: (yargs) =>
    withRevisions(yargs, "Commits, ranges or paths; HEAD by default").options({
      ...LOG_OPTIONS,
      merges: flag("Only merges, each with what it changed beyond git's own merge; --no-merges leaves them out"),
      ...SHARED_OPTIONS,
    }),
  run(args) {
    const merges = args.merges === undefined ? [] : [args.merges ? "--merges" : "--no-merges"];
    return printCommits("log", args, [...forGit(args, Object.keys(LOG_OPTIONS)), ...merges], args.merges === true);
  },
});

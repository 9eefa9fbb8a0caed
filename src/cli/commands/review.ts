import { review } from "../../api/review";
import { OffsideError } from "../../errors";
import { gitPager, gitWantsColor } from "../../git/display";
import { printable } from "../../report/printable";
import { reviewPage } from "../../report/review/html";
import { reviewJson } from "../../report/review/json";
import { reviewText } from "../../report/review/terminal";
import { nothingText } from "../../report/review/wording";
import { defineCommand, pathsOf } from "../command";
import { COLOR_CHOICES, FORMATS } from "../diff/output";
import { page } from "../pager";
import { reviewInteractively } from "../review/interactive";
import { editText, readKey } from "../review/terminal-input";

export const reviewCommand = defineCommand({
  usage: "review [paths..]",
  description: "Show what offside resolved, repaired or suggests",
  options: (yargs) =>
    yargs
      .positional("paths", { type: "string", array: true, describe: "Only these files or folders" })
      .options({
        interactive: { type: "boolean", alias: "i", describe: "Decide each suggestion and resolution in turn" },
        all: { type: "boolean", describe: "Every operation on record, not only the current or the last" },
        format: { choices: FORMATS, default: "text" as const, describe: "For a terminal, a program or a browser" },
        color: { choices: COLOR_CHOICES, default: "auto" as const, describe: "When to use colour" },
        pager: { type: "boolean", default: true, describe: "Use git's pager on a terminal" },
      })
      .conflicts("interactive", "all")
      .example("$0 review", "The current or the last merge, rebase, cherry-pick or stash pop")
      .example("$0 review --format html > /tmp/review.html", "The same as a page")
      .epilogue("Exits with 0, or with 2 on an error."),
  async run(args) {
    const { stdin, stdout, stderr, env } = process;
    if (args.interactive && !(stdin.isTTY && stdout.isTTY && args.format === "text")) {
      throw new OffsideError("--interactive needs a terminal, and no --format; `offside solve --suggested` needs none");
    }
    const paths = pathsOf(args);
    const found = await review({ paths, all: args.all });
    for (const file of found.damaged) {
      stderr.write(`${printable(`offside: ${file} is damaged, or from a later version, and was passed over`)}\n`);
    }
    const color =
      args.color === "auto" ? !env.NO_COLOR && gitWantsColor(stdout.isTTY === true) : args.color === "always";
    const nothing = nothingText(found, paths.length > 0);
    const write = (text: string): void => void stdout.write(text);

    if (args.format === "json") write(reviewJson(found));
    else if (args.format === "html") await page(reviewPage(found, nothing), undefined);
    else if (found.files.length === 0) write(`${nothing}\n`);
    else if (args.interactive) await reviewInteractively(found, { color, write, readKey, editText });
    else await page(reviewText(found, color), args.pager && stdout.isTTY ? gitPager() : undefined);
    return 0;
  },
});

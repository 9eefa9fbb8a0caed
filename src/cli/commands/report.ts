import { saveBugReport } from "../../api/bug-report";
import { printable } from "../../report/printable";
import { defineCommand } from "../command";

const asShellWord = (word: string): string => (/^[\w.=/-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

export const reportCommand = defineCommand({
  usage: "report <path>",
  description: "Save a file's merge in a folder, for a bug report",
  options: (yargs) =>
    yargs
      .positional("path", { type: "string", demandOption: true, describe: "A file of the current or the last merge" })
      .option("output", { type: "string", alias: "o", requiresArg: true, describe: "The folder to make" })
      .example("$0 report src/app.py", "Make offside-report-app.py/")
      .epilogue("Sends nothing. Exits with 0, or with 2 on an error."),
  async run(args) {
    const { folder, replay } = await saveBugReport(args.path, args.output);
    const lines = [
      `Saved the three versions and the result in ${folder}.`,
      "Nothing was sent. It holds your code, so read it before you share it. To merge it again there:",
      `  offside ${replay.map(asShellWord).join(" ")}`,
    ];
    process.stdout.write(`${lines.map(printable).join("\n")}\n`);
    return 0;
  },
});

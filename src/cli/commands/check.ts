import { type CheckedFile, checkPaths } from "../../api/check-paths";
import { OffsideError } from "../../errors";
import { checkedFileText, checkSummary, skippedText } from "../../report/check-text";
import { defineCommand } from "../command";

export const checkCommand = defineCommand({
  usage: "check [paths..]",
  description: "Find broken layout, syntax errors and duplicates in files",
  options: (yargs) =>
    yargs
      .positional("paths", { type: "string", array: true, describe: "Files, or folders less what .gitignore lists" })
      .options({
        fix: { type: "boolean", describe: "Re-indent where exactly one reading is well-formed" },
        language: { type: "string", requiresArg: true, describe: "Read every file as this language" },
        format: { choices: ["text", "json"] as const, default: "text" as const, describe: "The form of the report" },
      })
      .example("$0 check .", "Every file here whose language offside reads")
      .example("$0 check --fix Main.hs", "Mend the indentation, or show the candidates")
      .epilogue("Exits with 0 when all is well, 1 on an error in the code and 2 when a file could not be checked."),
  async run(args) {
    const paths = [...(args.paths ?? []), ...((args["--"] ?? []) as string[])];
    if (paths.length === 0) throw new OffsideError("name a file or a folder, as in `offside check .`");
    const files: CheckedFile[] = [];
    for await (const file of checkPaths({ paths, language: args.language, fix: args.fix })) {
      files.push(file);
      if (args.format === "text") process.stdout.write(checkedFileText(file));
      process.stderr.write(skippedText(file));
    }

    const checked = files.filter(({ skipped, findings }) => !skipped || findings.length > 0).map(({ path }) => path);
    const findings = files.flatMap((file) => file.findings);
    const fixes = files.flatMap(({ path, fixes }) => fixes.map((fix) => ({ path, ...fix })));
    const skipped = files.flatMap(({ path, skipped }) => (skipped ? { path, ...skipped } : []));
    process.stdout.write(
      args.format === "json"
        ? `${JSON.stringify({ version: 1, checked, findings, fixes, skipped }, null, 2)}\n`
        : checkSummary(checked.length, findings, fixes.length),
    );
    if (skipped.some(({ cause }) => cause === "limit" || cause === "failure")) return 2;
    return Number(findings.some(({ severity }) => severity === "error"));
  },
});

import { appendFileSync, writeFileSync } from "node:fs";
import { audit } from "../../api/audit";
import { type AuditResult, isUnverified } from "../../guard/result";
import { auditPage } from "../../report/audit-page";
import { auditCounts, auditText } from "../../report/audit-text";
import { defineCommand } from "../command";

const INTERRUPTED = 130;

const FORMATS = {
  text: auditText,
  json: (result) => `${JSON.stringify({ version: 1, ...result }, null, 2)}\n`,
  html: auditPage,
} satisfies Record<string, (result: AuditResult) => string>;

function showProgress(done: number, total: number): void {
  process.stderr.write(done < total ? `\rReplaying merges: ${done}/${total}` : "\r\x1b[K");
}

export const auditCommand = defineCommand({
  usage: "audit [range]",
  description: "Show what offside would have done in past merges",
  options: (yargs) =>
    yargs
      .positional("range", { type: "string", describe: "A revision or a range, as `git log` takes it [HEAD]" })
      .option("format", {
        choices: Object.keys(FORMATS) as (keyof typeof FORMATS)[],
        default: "text" as const,
        describe: "The form of the report",
      })
      .option("output", {
        alias: "o",
        type: "string",
        requiresArg: true,
        describe: "Write the report to this file, and print the counts",
      })
      .option("config", { type: "string", requiresArg: true, describe: "Use this file, not .offside.json" })
      .option("jobs", { alias: "j", type: "number", requiresArg: true, describe: "Processes to use [one a core]" })
      .example("$0 audit", "The whole history of this branch")
      .example("$0 audit v1.0..main", "The merges since v1.0")
      .example("$0 audit --format html -o audit.html", "A page of what offside would have done")
      .epilogue("Exits with 1 when a merge was wrong, else with 2 when something could not be verified."),
  async run({ range, format, output, config, jobs }) {
    // A report that cannot be written should fail now, not after the whole history.
    if (output !== undefined) appendFileSync(output, "");
    // Leaving by `exit` removes the scratch repository.
    process.once("SIGINT", () => process.exit(INTERRUPTED));
    const onProgress = process.stderr.isTTY ? showProgress : undefined;
    const result = await audit({ range, configFile: config, jobs, onProgress });
    const report = FORMATS[format](result);
    if (output !== undefined) writeFileSync(output, report);
    process.stdout.write(output === undefined ? report : `${auditCounts(result).join("\n")}\n`);
    if (result.findings.some(({ severity }) => severity === "error")) return 1;
    return [...result.skipped, ...result.skippedMerges].some(isUnverified) ? 2 : 0;
  },
});

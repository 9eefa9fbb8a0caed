import { audit } from "../../api/audit";
import { isUnverified } from "../../guard/result";
import { auditText } from "../../report/guard-text";
import { defineCommand } from "../command";

const INTERRUPTED = 130;

function showProgress(done: number, total: number): void {
  process.stderr.write(done < total ? `\rReplaying merges: ${done}/${total}` : "\r\x1b[K");
}

export const auditCommand = defineCommand({
  usage: "audit [range]",
  description: "Run the guard over past merge commits",
  options: (yargs) =>
    yargs
      .positional("range", { type: "string", describe: "A revision or a range, as `git log` takes it [HEAD]" })
      .option("format", { choices: ["text", "json"] as const, default: "text" as const })
      .option("config", { type: "string", requiresArg: true, describe: "Use this file, not .offside.json" })
      .option("jobs", { alias: "j", type: "number", requiresArg: true, describe: "Processes to use [one a core]" })
      .example("$0 audit", "The whole history of this branch")
      .example("$0 audit v1.0..main", "The merges since v1.0"),
  async run({ range, format, config, jobs }) {
    // Leaving by `exit` removes the scratch repository.
    process.once("SIGINT", () => process.exit(INTERRUPTED));
    const onProgress = process.stderr.isTTY ? showProgress : undefined;
    const result = await audit({ range, configFile: config, jobs, onProgress });
    process.stdout.write(
      format === "json" ? `${JSON.stringify({ version: 1, ...result }, null, 2)}\n` : auditText(result),
    );
    if (result.findings.some(({ severity }) => severity === "error")) return 1;
    return [...result.skipped, ...result.skippedMerges].some(isUnverified) ? 2 : 0;
  },
});

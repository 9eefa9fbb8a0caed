import { appendFileSync, writeFileSync } from "node:fs";
import { guard, guardStaged } from "../../api/guard";
import { readConfig } from "../../config/load";
import { isUnverified, type GuardResult } from "../../guard/result";
import { annotationsOf, type Strictness } from "../../report/annotations";
import { githubAnnotations, githubSummary } from "../../report/github";
import { codeQuality } from "../../report/gitlab";
import { guardCounts, guardText, skipText } from "../../report/guard-text";
import { printable } from "../../report/printable";
import { sarif } from "../../report/sarif";
import { defineCommand } from "../command";

const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

const FORMATS = {
  text: (result) => guardText(result),
  json: (result) => json({ version: 1, ...result }),
  github: (result, strict) => githubAnnotations(annotationsOf(result, strict), result),
  sarif: (result, strict) => json(sarif(annotationsOf(result, strict))),
  gitlab: (result, strict) => json(codeQuality(annotationsOf(result, strict))),
} satisfies Record<string, (result: GuardResult, strict: Strictness) => string>;

const STAGED_ADVICE = "Mend these places, stage them, and commit.";

function statusOf({ findings, conflicts, skipped }: GuardResult, strict: Strictness): number {
  if (findings.some(({ severity }) => severity === "error") || (strict.conflicts && conflicts.length > 0)) return 1;
  const unverified = skipped.find(isUnverified);
  if (!unverified || !strict.unverified) return 0;
  const problem = printable(`${unverified.path}: ${skipText(unverified)}`);
  process.stderr.write(`offside: ${problem}; --allow-unverified lets such files pass\n`);
  return 2;
}

export const guardCommand = defineCommand({
  usage: "guard",
  description: "Verify the merge that GitHub or GitLab would make",
  options: (yargs) =>
    yargs
      .option("base", {
        type: "string",
        requiresArg: true,
        describe: "What is merged into [CI's, or the default branch]",
      })
      .option("head", { type: "string", requiresArg: true, describe: "What is merged [CI's, or HEAD]" })
      .option("staged", { type: "boolean", describe: "For hooks: verify the merge, pick or revert that is staged" })
      .conflicts("staged", ["base", "head"])
      .option("format", {
        choices: Object.keys(FORMATS) as (keyof typeof FORMATS)[],
        default: "text" as const,
        describe: "The form of the report",
      })
      .option("output", {
        alias: "o",
        type: "string",
        requiresArg: true,
        describe: "Write the report to this file, and print it as text",
      })
      .option("config", { type: "string", requiresArg: true, describe: "Use this file, not the base's .offside.json" })
      .option("fail-on-conflict", { type: "boolean", describe: "Also fail on ordinary conflicts" })
      .option("allow-unverified", { type: "boolean", describe: "Pass even if a file could not be verified" })
      .example("$0 guard", "This branch against the default branch")
      .example("$0 guard --format sarif -o offside.sarif", "In CI, for code scanning")
      .epilogue("Exits with 0 when the merge is sound, 1 when it is wrong and 2 when it could not be verified."),
  async run({ base, head, staged, format, output, failOnConflict, allowUnverified, ...args }) {
    const config = args.config === undefined ? undefined : readConfig(args.config);
    const result = await (staged ? guardStaged(config) : guard({ base, head, config }));
    if (!result) return 0;

    const strict = { conflicts: !!failOnConflict, unverified: !allowUnverified };
    if (output !== undefined) writeFileSync(output, FORMATS[format](result, strict));
    const asText = format === "text" || output !== undefined;
    process.stdout.write(
      asText ? guardText(result, staged ? STAGED_ADVICE : undefined) : FORMATS[format](result, strict),
    );
    if (!asText && format !== "github" && result.base.commit === result.head.commit) {
      process.stderr.write(`offside: ${guardCounts(result)}.\n`);
    }
    const summary = process.env.GITHUB_STEP_SUMMARY;
    if (format === "github" && summary) appendFileSync(summary, githubSummary(result));
    return statusOf(result, strict);
  },
});

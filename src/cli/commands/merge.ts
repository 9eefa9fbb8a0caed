import { dirname } from "node:path";
import { merge } from "../../merge/file";
import type { MergeResult } from "../../merge/result";
import { loadConfig } from "../../config/load";
import { OffsideError } from "../../errors";
import { readInput, replaceFile } from "../../files";
import { languagesByAttribute } from "../../git/attributes";
import { configuredConflictStyle } from "../../git/settings";
import { mergeText, reasonsOf } from "../../report/merge-text";
import { asBuffer, decode } from "../../syntax/encoding";
import { eachVersion } from "../../versions";
import { defineCommand } from "../command";
import { awaitsReview, stopsMerge, trustOf } from "../trust";

function contentFields(content: Uint8Array): { content: string } | { contentBase64: string } {
  const bytes = asBuffer(content);
  return decode(bytes)?.charset === "utf8"
    ? { content: bytes.toString() }
    : { contentBase64: bytes.toString("base64") };
}

function jsonReport(path: string, { content, suggested, ...result }: MergeResult): string {
  const refusals = reasonsOf(result);
  const taken = suggested && { conflicts: suggested.conflicts, ...contentFields(suggested.content) };
  return `${JSON.stringify({ version: 1, path, ...result, refusals, ...contentFields(content), suggested: taken }, null, 2)}\n`;
}

export const mergeCommand = defineCommand({
  usage: "merge <base> <ours> <theirs>",
  description: "Merge three plain files and print the result",
  options: (yargs) =>
    yargs
      .positional("base", { type: "string", demandOption: true, describe: "The common ancestor" })
      .positional("ours", { type: "string", demandOption: true, describe: "Our version" })
      .positional("theirs", { type: "string", demandOption: true, describe: "Their version" })
      .options({
        path: { type: "string", requiresArg: true, describe: "The file's real name, for its language and in messages" },
        language: { type: "string", requiresArg: true, describe: "Read the files as this language" },
        output: {
          type: "string",
          alias: "o",
          requiresArg: true,
          describe: "Write the result here instead of printing it",
        },
        format: {
          choices: ["text", "json"] as const,
          default: "text" as const,
          describe: "Print the result, or a report that holds it",
        },
        "marker-size": { type: "number", requiresArg: true, default: 7, describe: "The length of conflict markers" },
        "conflict-style": {
          choices: ["merge", "diff3", "zdiff3"] as const,
          describe: "Instead of git's merge.conflictStyle",
        },
      })
      .example("$0 merge base.py a.py b.py -o merged.py", "Merge into a new file")
      .example("$0 merge o a b --path Main.hs --format json", "Report on files without an extension")
      .epilogue("Exits with 0 when merged, 1 when conflicts remain and 2 on an error."),
  async run(args) {
    if (!Number.isInteger(args.markerSize) || args.markerSize < 1 || args.markerSize > 9999) {
      throw new OffsideError("--marker-size must be a whole number from 1 to 9999");
    }
    const path = args.path ?? args.ours;
    const stored = loadConfig(args.path ? undefined : dirname(path));
    // A tool that says where the markers go and how they look, as jj does, reads the conflict back from them.
    const needsMarkers = args.output !== undefined && args.conflictStyle !== undefined && args.format === "text";
    const given = trustOf(stored);
    const trust = needsMarkers && given === "review" ? "flag" : given;
    const config = trust === "off" ? { ...stored, languages: [] } : { ...stored, trust };
    const language =
      trust === "off" ? undefined : (args.language ?? languagesByAttribute([path], config.languages).get(path));
    const result = await merge({
      ...eachVersion((version) => readInput(args[version])),
      path,
      language,
      config,
      markers: { size: args.markerSize, style: args.conflictStyle ?? configuredConflictStyle },
    });
    if (needsMarkers && result.conflicts > 0 && !asBuffer(result.content).includes("<".repeat(args.markerSize))) {
      throw new OffsideError(`${path}: both sides changed it, and it is not a text that can hold conflict markers`);
    }

    if (args.output !== undefined) replaceFile(args.output, result.content);
    if (args.format === "json") process.stdout.write(jsonReport(path, result));
    else {
      if (args.output === undefined) process.stdout.write(result.content);
      process.stderr.write(
        mergeText(path, result, { awaitsReview: awaitsReview(result, trust), tellEverySkip: trust !== "off" }),
      );
    }
    return Number(stopsMerge(result, trust));
  },
});

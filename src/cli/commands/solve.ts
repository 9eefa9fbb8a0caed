import { solve } from "../../api/solve";
import { loadConfig } from "../../config/load";
import { OffsideError } from "../../errors";
import { counted } from "../../text/counted";
import { mergeText } from "../../report/merge-text";
import { printable } from "../../report/printable";
import { defineCommand, pathsOf } from "../command";
import { awaitsReview, stopsMerge, trustOf } from "../trust";

export const solveCommand = defineCommand({
  usage: "solve [paths..]",
  description: "Retry the conflicts of a stopped merge, or take suggestions",
  options: (yargs) =>
    yargs
      .positional("paths", { type: "string", array: true, describe: "Only these files or folders" })
      .option("stage", { alias: "add", type: "boolean", describe: "Stage each file in which no conflict remains" })
      .option("suggested", { type: "boolean", describe: "Take the suggestions too" })
      .example("$0 solve", "Every conflicted file that you have not edited")
      .example("$0 solve --suggested", "The same, and take the suggestions")
      .example("$0 solve --stage src", "Only under src, and `git add` what is resolved")
      .epilogue("Exits with 0 when all is resolved, 1 when something is left to you and 2 on an error."),
  async run(args) {
    const stored = loadConfig();
    const trust = trustOf(stored);
    if (trust === "off") throw new OffsideError("the OFFSIDE variable turns offside off, so nothing was solved");
    const paths = pathsOf(args);
    const stage = !!args.stage && trust === "resolve";

    let [files, resolved, suggestions, stops] = [0, 0, 0, false];
    for await (const solution of solve({ paths, config: { ...stored, trust }, stage, suggested: args.suggested })) {
      const { path } = solution;
      const say = (text: string): void => void process.stderr.write(`${printable(`offside: ${path}: ${text}`)}\n`);
      files++;
      stops ||= "left" in solution || stopsMerge(solution.result, trust);
      if ("left" in solution) {
        say(`left alone: ${solution.left}`);
        continue;
      }
      const { result } = solution;
      process.stderr.write(mergeText(path, result, { awaitsReview: awaitsReview(result, trust), tellEverySkip: true }));
      suggestions += result.suggestions.length;
      if (result.conflicts > 0) say(`${counted(result.conflicts, "conflict")} left`);
      else resolved++;
    }
    const next = resolved === 0 ? "" : stage ? " They are staged." : " Read them, then `git add` them.";
    process.stdout.write(files ? `Resolved ${resolved} of ${counted(files, "file")}.${next}\n` : "No conflicts.\n");
    if (suggestions > 0) {
      process.stdout.write(
        `\`offside review\` shows ${counted(suggestions, "suggestion")}, which \`offside solve --suggested\` takes.\n`,
      );
    }
    return Number(stops);
  },
});

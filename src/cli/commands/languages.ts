import { loadConfig } from "../../config/load";
import { printable } from "../../report/printable";
import { defineCommand } from "../command";

export const languagesCommand = defineCommand({
  usage: "languages",
  description: "List the languages that offside reads",
  options: (yargs) =>
    yargs.option("format", {
      choices: ["text", "json"] as const,
      default: "text" as const,
      describe: "The form of the list",
    }),
  run({ format }) {
    const languages = loadConfig()
      .languages.map(
        ({ id, family, name, reader, extensions, fileNames = [], filePatterns = [], interpreters = [] }) => ({
          id: family ?? id,
          ...(family && { refines: id }),
          name,
          reader: "read" in reader ? "outline" : "tree-sitter",
          extensions,
          fileNames,
          filePatterns,
          interpreters,
        }),
      )
      .sort((a, b) => (a.id.toLowerCase() < b.id.toLowerCase() ? -1 : 1));
    if (format === "json") {
      process.stdout.write(`${JSON.stringify({ version: 1, languages }, null, 2)}\n`);
      return 0;
    }
    const rows = [
      ["ID", "NAME", "READER", "FILES"],
      ...languages.map((l) => [l.id, l.name, l.reader, [...l.extensions, ...l.fileNames, ...l.filePatterns].join(" ")]),
    ];
    const widths = rows[0]!.map((_, column) => Math.max(...rows.map((row) => row[column]!.length)));
    const lines = rows.map((row) => row.map((cell, column) => cell.padEnd(widths[column]!)).join("  "));
    process.stdout.write(lines.map((line) => `${printable(line.trimEnd())}\n`).join(""));
    return 0;
  },
});

import yargs from "yargs";
import { version } from "../../package.json";
import { messageOf, OffsideError } from "../errors";
import { printable } from "../report/printable";
import { commands } from "./commands";
import { withDiffSpellings } from "./diff/argv";

/** As with git, `help COMMAND` is `COMMAND --help`. */
function withHelpSpelling(argv: readonly string[]): readonly string[] {
  return argv[0] === "help" && argv.length > 1 ? [...argv.slice(1), "--help"] : argv;
}

async function main(): Promise<void> {
  await yargs(withDiffSpellings(withHelpSpelling(process.argv.slice(2))))
    .scriptName("offside")
    .usage(
      "$0 <command>\n\nMerges and compares code as trees, and stops merges that are clean as text but wrong as layout.",
    )
    .parserConfiguration({ "parse-positional-numbers": false, "populate--": true, "dot-notation": false })
    .command(commands)
    .completion("completion", "Print a completion script for bash or zsh")
    .demandCommand(1, "name a command")
    .recommendCommands()
    .strict()
    .detectLocale(false)
    .version(version)
    .alias("help", "h")
    .wrap(Math.min(100, process.stdout.columns || 100))
    .fail((message, error) => {
      throw error ?? new OffsideError(`${message}; see \`offside --help\``);
    })
    .parseAsync();
}

// A reader that has seen enough, such as `head`, is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") process.exit();
  process.stderr.write(`offside: cannot write the output: ${error.message}\n`);
  process.exit(2);
});

main().catch((error: unknown) => {
  process.stderr.write(`offside: ${messageOf(error).split("\n").map(printable).join("\n")}\n`);
  process.exitCode = 2;
});

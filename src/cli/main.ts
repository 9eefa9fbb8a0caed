import yargs from "yargs";
import { version } from "../../package.json";
import { messageOf, OffsideError } from "../errors";
import { Budget } from "../limits";
import { printable } from "../report/printable";
import { Chosen } from "./command";
import { commandsFor } from "./commands";
import { withDiffSpellings } from "./diff/argv";
import { tuneForFile } from "./engine";

const SUMMARY = "Stops clean merges that break layout or names, resolves false conflicts, and compares code as trees.";

/** As with git, `help COMMAND` is `COMMAND --help`. */
function withHelpSpelling(argv: readonly string[]): readonly string[] {
  return argv[0] === "help" && argv.length > 1 ? [...argv.slice(1), "--help"] : argv;
}

/** Undefined if the answer, such as help, has been printed. */
async function choose(argv: readonly string[]): Promise<Chosen | undefined> {
  const parser = yargs(argv)
    .scriptName("offside")
    .usage(`$0 <command>\n\n${SUMMARY}`)
    .parserConfiguration({ "parse-positional-numbers": false, "populate--": true, "dot-notation": false })
    .command(await commandsFor(argv[0]))
    .completion("completion", "Print a completion script for bash or zsh")
    .demandCommand(1, "name a command")
    .recommendCommands()
    .strict()
    .detectLocale(false)
    .version(version)
    .alias("help", "h")
    .wrap(Math.min(100, process.stdout.columns || 100))
    .exitProcess(false)
    .fail((message, error) => {
      throw error ?? new OffsideError(`${message}${message.endsWith("?") ? " See" : "; see"} \`offside --help\``);
    });
  try {
    await parser.parseAsync();
  } catch (thrown) {
    if (thrown instanceof Chosen) return thrown;
    throw thrown;
  }
}

export async function main(argv: readonly string[]): Promise<void> {
  Budget.onFile = tuneForFile;
  // A reader that has seen enough, such as `head`, is no error.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") process.exit();
    process.stderr.write(`offside: cannot write the output: ${error.message}\n`);
    process.exit(2);
  });
  try {
    const chosen = await choose(withDiffSpellings(withHelpSpelling(argv)));
    if (chosen) process.exitCode = await chosen.run();
  } catch (error) {
    process.stderr.write(`offside: ${messageOf(error).split("\n").map(printable).join("\n")}\n`);
    process.exitCode = 2;
  }
}

import { undo } from "../../api/undo";
import { OffsideError } from "../../errors";
import { printable } from "../../report/printable";
import { counted } from "../../text/counted";
import { defineCommand, pathsOf } from "../command";

export const undoCommand = defineCommand({
  usage: "undo [paths..]",
  description: "Give files git's own merge again",
  options: (yargs) =>
    yargs
      .positional("paths", { type: "string", array: true, describe: "Files or folders; at least one" })
      .example("$0 undo src/app.py", "Bring back git's conflict in a file that offside resolved")
      .epilogue("Never discards an edit of yours. Exits with 0, or with 2 if nothing was undone."),
  async run(args) {
    const paths = pathsOf(args);
    if (paths.length === 0) throw new OffsideError("name the files to undo; `offside review` lists them");
    for (const { path, git } of await undo(paths)) {
      const what =
        git.conflicts > 0 ? `unmerged, with ${counted(git.conflicts, "conflict")}` : "clean, and not verified";
      process.stdout.write(`${printable(`${path}: git's own merge again: ${what}`)}\n`);
    }
    return 0;
  },
});

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const FOLDER = join(__dirname, "../cases");

/** The cases of test/cases/*.txt. `@@@ KIND PATH what it shows` opens a case, and `@ NAME` one of its texts. */
export function readCases() {
  return readdirSync(FOLDER).flatMap((file) =>
    readFileSync(join(FOLDER, file), "utf8")
      .split(/^@@@ /m)
      .slice(1)
      .map((chunk) => {
        const [title, ...parts] = chunk.split(/^@ (\w+)\n/m);
        const [kind, path] = title.trim().split(" ");
        const texts = Object.fromEntries(parts.flatMap((part, at) => (at % 2 === 0 ? [[part, parts[at + 1]]] : [])));
        return { name: `${file}: ${title.trim()}`, kind, path, ...texts };
      }),
  );
}

/** What is left of a text with markers after choosing one side in every conflict. */
export function choose(text, side) {
  return text.replace(/^<{7} .*\r?\n([^]*?)^={7}\r?\n([^]*?)^>{7} .*\r?\n/gm, side === "ours" ? "$1" : "$2");
}

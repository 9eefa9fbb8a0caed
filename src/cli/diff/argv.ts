import { existsSync } from "node:fs";
import { withExternalCallMarked } from "../../git/external-diff";
import { STANDARD_INPUT } from "./files";
import { COLOR_CHOICES } from "./output";

const COMMANDS = ["diff", "show", "log"];
/** Options whose value may start with a dash. */
const TAKE_ANY_TEXT = ["--path", "--grep", "-S", "-G"];

const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^-$/, STANDARD_INPUT],
  [/^--no-color$/, "--color=never"],
  [/^-s$/, "--no-patch"],
  [/^-u$/, "--patch"],
  [/^-M(.*)/, "--find-renames=$1"],
  [/^-C(.*)/, "--find-copies=$1"],
  [/^-([SG])(.+)/s, "--$1=$2"],
  // Git takes their values only after an equals sign, where the option parser would take the next argument.
  [/^--(find-renames|find-copies|relative|ignore-submodules)$/, "--$1="],
];

/** Rewrites the spellings that come from git's world into ones that the option parser reads rightly. */
export function withDiffSpellings(argv: readonly string[]): readonly string[] {
  if (!COMMANDS.includes(argv[0]!)) return argv;
  const rest = [...(argv[0] === "diff" ? withExternalCallMarked(argv) : argv)];
  // git difftool passes names as they are, and they may start with a dash.
  const endsInFiles = rest.includes("--no-index") && rest.slice(-2).every((arg) => existsSync(arg));
  if (endsInFiles && !rest.includes("--")) rest.splice(-2, 0, "--");
  const read: string[] = [];
  while (rest.length > 0 && rest[0] !== "--") {
    const arg = rest.shift()!;
    const spelling = SPELLINGS.find(([pattern]) => pattern.test(arg));
    if (TAKE_ANY_TEXT.includes(arg) && rest.length > 0) read.push(`${arg.replace(/^-+/, "--")}=${rest.shift()}`);
    else if (arg === "--color" && !COLOR_CHOICES.some((choice) => choice === rest[0])) read.push("--color=always");
    else if (argv[0] !== "diff" && /^-n?\d+$/.test(arg)) read.push(arg.replace(/^-n?/, "--max-count="));
    else read.push(spelling ? arg.replace(...spelling) : arg);
  }
  return [...read, ...rest];
}

import { existsSync } from "node:fs";
import { withExternalCallMarked } from "../../git/external-diff";
import { STANDARD_INPUT } from "./files";
import { COLOR_CHOICES } from "./output";

/** Rewrites the spellings of `diff` that come from git's world into ones that the option parser reads rightly. */
export function withDiffSpellings(argv: readonly string[]): readonly string[] {
  if (argv[0] !== "diff") return argv;
  const rest = [...withExternalCallMarked(argv)];
  // git difftool passes names as they are, and they may start with a dash.
  const endsInFiles = rest.includes("--no-index") && rest.slice(-2).every((arg) => existsSync(arg));
  if (endsInFiles && !rest.includes("--")) rest.splice(-2, 0, "--");
  const read: string[] = [];
  while (rest.length > 0 && rest[0] !== "--") {
    const arg = rest.shift()!;
    if (arg === "--path" && rest.length > 0) read.push(`--path=${rest.shift()}`);
    else if (arg === "-") read.push(STANDARD_INPUT);
    else if (arg === "--no-color") read.push("--color=never");
    else if (arg === "--color" && !COLOR_CHOICES.some((choice) => choice === rest[0])) read.push("--color=always");
    else read.push(arg);
  }
  return [...read, ...rest];
}

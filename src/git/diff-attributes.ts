// What git's attributes say about showing a file.
import { spawnSync } from "node:child_process";
import { both } from "../diff/alignment";
import type { FilePair, Origin } from "../diff/file-pair";
import { OffsideError } from "../errors";

export interface DiffAttributes {
  binary?: boolean;
  /** A shell command that prints a file as text. */
  textconv?: string;
  encoding?: string;
}

function ask(args: readonly string[], cwd: string | undefined, input?: string): string[] {
  const { status, stdout } = spawnSync("git", args, { cwd, input, encoding: "utf8", maxBuffer: Infinity });
  return status === 0 ? stdout.split("\0") : [];
}

function driverSettings(cwd: string | undefined): Map<string, string> {
  const entries = ask(["config", "-z", "--get-regexp", String.raw`^diff\..*\.(textconv|binary)$`], cwd);
  return new Map(entries.map((entry) => entry.split(/\n(.*)/s, 2)).map(([key, value = "true"]) => [key!, value]));
}

/** For each path that has any. Outside a repository there are none. */
export function diffAttributes(paths: readonly string[], cwd?: string): Map<string, DiffAttributes> {
  const command = ["check-attr", "-z", "--stdin", "diff", "encoding", "working-tree-encoding"];
  const fields = ask(command, cwd, paths.map((path) => `${path}\0`).join(""));
  const found = new Map<string, DiffAttributes>();
  let settings: Map<string, string> | undefined;
  for (let at = 0; at + 2 < fields.length; at += 3) {
    const [path, name, value] = fields.slice(at, at + 3) as [string, string, string];
    if (value === "unspecified") continue;
    const own = found.get(path) ?? found.set(path, {}).get(path)!;
    if (name !== "diff") own.encoding = value;
    else if (value === "set" || value === "unset") own.binary = value === "unset";
    else {
      settings ??= driverSettings(cwd);
      const [textconv, binary] = ["textconv", "binary"].map((key) => settings!.get(`diff.${value}.${key}`));
      if (textconv) own.textconv = textconv;
      if (binary && binary !== "auto") own.binary = /^(true|yes|on|1)$/i.test(binary);
    }
  }
  return found;
}

function converted(command: string, path: string, origin: Origin, cwd: string | undefined): Buffer {
  // As an alias, the command is run by git's own shell, just as git would run it.
  const args =
    "id" in origin
      ? ["cat-file", "--textconv", `--path=${path}`, origin.id]
      : ["-c", `alias.offside-textconv=!${command}`, "offside-textconv", origin.file];
  const { status, stdout } = spawnSync("git", args, { cwd, stdio: ["ignore", "pipe", "inherit"], maxBuffer: Infinity });
  if (status !== 0) throw new OffsideError(`the textconv command "${command}" failed on ${path}; try --no-textconv`);
  return stdout;
}

/** A pair as its attributes would have it shown. */
export function withAttributes(pair: FilePair, { textconv, ...rest }: DiffAttributes, cwd?: string): FilePair {
  const { origins, modes } = pair;
  const isRegular = Object.values(modes ?? {}).every((mode) => !mode || mode.startsWith("100"));
  if (!isRegular || pair.unmerged) return pair;
  if (!textconv || !origins) return { ...pair, ...rest };
  const texts = both((age) =>
    pair[age] === undefined ? undefined : converted(textconv, pair.path, origins[age], cwd),
  );
  return { ...pair, ...texts, converted: true };
}

// Git tells a merge driver neither which command is running nor its options, so they are read from the process table.
import { existsSync } from "node:fs";
import { basename } from "node:path";
import { readIfAny } from "../files";
import { runSync } from "./sync";

/** The git command that started this process. */
export interface Caller {
  /** Such as `merge` or `rebase`. */
  readonly command: string;
  readonly pid: number;
  readonly parent: number;
  /** In their order, by the long name where a letter stands for one. */
  readonly options: readonly Option[];
  readonly operands: readonly string[];
}

export type Option = readonly [name: string, value?: string | undefined];

interface Process {
  readonly parent: number;
  readonly words: readonly string[];
}

/** Between git and offside there are a shell or two, and perhaps a version manager's shim. */
const MOST_ANCESTORS = 8;
const GLOBALS_WITH_VALUE = ["-C", "-c", "--git-dir", "--work-tree", "--namespace", "--config-env", "--attr-source"];
const LONG_WITH_VALUE = "strategy strategy-option conflict message file exec onto mainline into-name cleanup".split(
  " ",
);
const PICK_LETTERS = { X: "strategy-option", m: "mainline" };
/** The letters that take a value. */
const LETTERS: Record<string, Record<string, string>> = {
  merge: { X: "strategy-option", s: "strategy", m: "message", F: "file" },
  rebase: { X: "strategy-option", s: "strategy", x: "exec", C: "context" },
  "merge-tree": { X: "strategy-option" },
  "cherry-pick": PICK_LETTERS,
  revert: PICK_LETTERS,
};

function fromProcFolder(pid: number): Process {
  const parent = Number(/^PPid:\s*(\d+)/m.exec(readIfAny(`/proc/${pid}/status`))?.[1] ?? 0);
  return { parent, words: readIfAny(`/proc/${pid}/cmdline`).split("\0").slice(0, -1) };
}

/** `ps` does not show where an argument ends, so what follows a message or a command may be part of it, and is cut. */
export function fromPs(line: string): Process {
  const [parent, ...words] = line.trim().split(/\s+/);
  const prose = words.findIndex((word) => /^(-[a-z]*[mx]|--mes|--ex)/.test(word));
  const takesProse = prose >= 0 && words.slice(0, prose).some((word) => word === "merge" || word === "rebase");
  return { parent: Number(parent), words: takesProse ? words.slice(0, prose) : words };
}

function describe(pid: number): Process {
  if (existsSync("/proc/self/cmdline")) return fromProcFolder(pid);
  try {
    return fromPs(runSync("ps", ["-ww", "-o", "ppid=", "-o", "args=", "-p", String(pid)]).stdout);
  } catch {
    return { parent: 0, words: [] };
  }
}

/** Reads the arguments of a git command as far as a merge depends on them. */
export function readArguments(command: string, words: readonly string[]): Pick<Caller, "options" | "operands"> {
  const [options, operands, rest] = [[] as Option[], [] as string[], [...words]];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (word === "--") operands.push(...rest.splice(0));
    else if (word.startsWith("--")) {
      const [, given, value] = /^--([^=]*)(?:=(.*))?$/s.exec(word)!;
      // Git accepts any start of a name that is not ambiguous.
      const name = LONG_WITH_VALUE.find((known) => given!.length > 2 && known.startsWith(given!));
      options.push(name ? [name, value ?? rest.shift()] : [given!, value]);
    } else if (/^-./.test(word)) {
      // What follows -S is the id of a key.
      const at = [...word.split("S")[0]!].findIndex((letter) => LETTERS[command]?.[letter]);
      if (at > 0) options.push([LETTERS[command]![word[at]!]!, word.slice(at + 1) || rest.shift()]);
    } else operands.push(word);
  }
  return { options, operands };
}

export function valuesOf(options: readonly Option[], name: string): string[] {
  return options.flatMap(([given, value]) => (given === name && value !== undefined ? value : []));
}

/** Undefined where the process table cannot be read, as on Windows. */
export function findCaller(): Caller | undefined {
  if (process.platform === "win32") return undefined;
  for (let [pid, step] = [process.ppid, 0]; pid > 0 && step < MOST_ANCESTORS; step++) {
    const { parent, words } = describe(pid);
    const program = /^git(?:-(.+))?$/.exec(basename(words[0] ?? ""));
    if (program) {
      const rest = program[1] ? [program[1], ...words.slice(1)] : words.slice(1);
      while (rest[0]?.startsWith("-")) rest.splice(0, GLOBALS_WITH_VALUE.includes(rest[0]) ? 2 : 1);
      const command = rest.shift() ?? "";
      return { command, pid, parent, ...readArguments(command, rest) };
    }
    pid = parent;
  }
  return undefined;
}

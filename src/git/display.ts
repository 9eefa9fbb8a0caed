// The user's settings for how git shows its output.
import { spawnSync } from "node:child_process";
import { mayBeConfigured } from "./settings";

function ask(...args: string[]): string | undefined {
  const { status, stdout } = spawnSync("git", args, { encoding: "utf8" });
  return status === 0 ? stdout.trim() : undefined;
}

/** Whether `git diff` would use colour. It knows when our output goes on to its pager. */
export function gitWantsColor(isTerminal: boolean): boolean {
  const { GIT_PAGER_IN_USE, TERM = "dumb" } = process.env;
  if (!GIT_PAGER_IN_USE && !mayBeConfigured(/color/)) return isTerminal && TERM !== "dumb";
  return (ask("config", "--get-colorbool", "color.diff", String(isTerminal)) ?? String(isTerminal)) === "true";
}

/** The shell command that git would page the output of `command` through, if any. */
export function gitPager(command = "diff"): string | undefined {
  const own = ask("config", "--get", `pager.${command}`);
  if (own !== undefined && /^(false|no|off|0)$/i.test(own)) return undefined;
  const isCommand = own && !/^(true|yes|on|1)$/i.test(own) && process.env.GIT_PAGER === undefined;
  const pager = isCommand ? own : ask("var", "GIT_PAGER");
  return pager && pager !== "cat" ? pager : undefined;
}

// Whether the terminal is light or dark.
import { openSync, writeSync } from "node:fs";
import { ReadStream } from "node:tty";
import type { Theme } from "../report/diff/styles";

const ASK_BACKGROUND = "\x1b]11;?\x1b\\";
/** Every terminal answers this, so one that ignores the first question need not be waited for. */
const ASK_IDENTITY = "\x1b[c";
const PATIENCE_MS = 1000;

function askTerminal(): Promise<string> {
  return new Promise((resolve) => {
    const descriptor = openSync("/dev/tty", "r+");
    const terminal = new ReadStream(descriptor).setRawMode(true);
    let answer = "";
    const finish = (): void => {
      clearTimeout(timer);
      terminal.setRawMode(false).destroy();
      resolve(answer);
    };
    const timer = setTimeout(finish, PATIENCE_MS);
    terminal.on("data", (chunk: Buffer) => /\[\?[\d;]*c/.test((answer += chunk.toString())) && finish());
    terminal.on("error", () => resolve(answer));
    writeSync(descriptor, ASK_BACKGROUND + ASK_IDENTITY);
  });
}

/** The terminal is asked only while nothing else reads from it, which a pager of git's would. */
export async function terminalTheme(): Promise<Theme> {
  const { OFFSIDE_THEME, COLORFGBG = "", TERM = "dumb" } = process.env;
  if (OFFSIDE_THEME === "light" || OFFSIDE_THEME === "dark") return OFFSIDE_THEME;
  const mayAsk = process.stdout.isTTY && process.stdin.isTTY && TERM !== "dumb" && !process.env.GIT_DIFF_PATH_COUNTER;
  const answer = mayAsk ? await askTerminal().catch(() => "") : "";
  const channels = /rgba?:(\w\w)\w*\/(\w\w)\w*\/(\w\w)/.exec(answer)?.slice(1);
  if (channels) return channels.reduce((sum, channel) => sum + parseInt(channel, 16), 0) > 3 * 128 ? "light" : "dark";
  return /;(7|15)$/.test(COLORFGBG) ? "light" : "dark";
}

import { gitPager, gitWantsColor } from "../../git/display";
import { pageEnd, pagePart, pageStart } from "../../report/diff/html";
import { Total } from "../../report/diff/stat";
import { paletteOf, type Theme } from "../../report/diff/styles";
import { entryText, type TerminalOptions } from "../../report/diff/terminal";
import type { Entry } from "../../report/diff/wording";
import { page } from "../pager";
import { terminalTheme } from "../theme";

export const FORMATS = ["text", "json", "html"] as const;
export const COLOR_CHOICES = ["auto", "always", "never"] as const;
const JSON_VERSION = 1;

export interface Presentation extends Omit<TerminalOptions, "color"> {
  readonly format: (typeof FORMATS)[number];
  readonly color: (typeof COLOR_CHOICES)[number];
  readonly theme?: Theme | undefined;
  readonly pager: boolean;
  readonly title: string;
  /** The command of git whose pager is used; `diff` by default. */
  readonly command?: string;
  /** With `stat`: whether the changes follow their summary, and whether it ends in a total, as it does by default. */
  readonly patch?: boolean | undefined;
  totals?: boolean;
}

/** What one comparison gives: its parts for a reader, and its form for a program. */
export interface Item {
  readonly entries: readonly Entry[];
  readonly json: () => object;
  /** For an item that heads others, as a commit does its files: the key of their list in its JSON. */
  readonly holds?: string;
  /** Whether it belongs to the last such item. */
  readonly isHeld?: boolean;
}

async function terminalOptions(presentation: Presentation): Promise<TerminalOptions> {
  const { stdout, stderr, env } = process;
  const color =
    presentation.color === "auto"
      ? !env.NO_COLOR && gitWantsColor(stdout.isTTY === true)
      : presentation.color === "always";
  // Under git's pager our output is a pipe, and git passes the terminal's width on.
  const passedOn = Number(env.COLUMNS) > 0 ? Number(env.COLUMNS) : env.GIT_PAGER_IN_USE ? stderr.columns : undefined;
  const hasTrueColor = /^(truecolor|24bit)$/.test(env.COLORTERM ?? "");
  const palette = color ? paletteOf(presentation.theme ?? (await terminalTheme()), hasTrueColor) : undefined;
  return { ...presentation, color, palette, width: presentation.width ?? (stdout.columns || passedOn || undefined) };
}

async function* asText(items: AsyncIterable<Item>, presentation: Presentation): AsyncGenerator<string> {
  const { stat, patch, totals = true } = presentation;
  const options = await terminalOptions(presentation);
  let [total, patches] = [new Total(), [] as string[]];
  function* endSummary(): Generator<string> {
    if (totals && total.files > 0) yield total.text(options);
    if (patches.length > 0) yield "\n";
    yield* patches;
    [total, patches] = [new Total(), []];
  }
  for await (const { entries, holds } of items) {
    if (holds && total.files > 0) yield* [...endSummary(), ...(patch ? [] : ["\n"])];
    for (const entry of entries) {
      const isFile = !("title" in entry);
      if (!isFile || stat || patch !== false) yield entryText(entry, options);
      if (isFile && stat) total.add(entry);
      if (isFile && stat && patch) patches.push(entryText(entry, { ...options, stat: false }));
    }
  }
  yield* endSummary();
}

/** The JSON of each item, with that of the items which it holds. */
async function* jsonValues(items: AsyncIterable<Item>): AsyncGenerator<object> {
  let [holder, held]: [object | undefined, object[]] = [undefined, []];
  for await (const { json, holds, isHeld } of items) {
    if (isHeld) {
      held.push(json());
      continue;
    }
    if (holder) yield holder;
    holder = holds ? { ...json(), [holds]: (held = []) } : undefined;
    if (!holder) yield json();
  }
  if (holder) yield holder;
}

async function* asJson(items: AsyncIterable<Item>, key: string): AsyncGenerator<string> {
  const opening = `{\n  "version": ${JSON_VERSION},\n  "${key}": [`;
  let isFirst = true;
  for await (const value of jsonValues(items)) {
    yield `${isFirst ? opening : ","}\n    ${JSON.stringify(value, undefined, 2).replaceAll("\n", "\n    ")}`;
    isFirst = false;
  }
  yield `${isFirst ? opening : "\n  "}]\n}\n`;
}

async function* asPage(items: AsyncIterable<Item>, { title, context }: Presentation): AsyncGenerator<string> {
  const links: string[] = [];
  let section = 0;
  for await (const { entries, holds } of items) {
    if (holds) section = links.length;
    for (const entry of entries) {
      const { link, body } = pagePart(entry, { number: links.length, section }, context);
      yield `${links.length === 0 ? pageStart(title) : ""}${body}\n`;
      links.push(link);
    }
  }
  yield `${links.length === 0 ? pageStart(title) : ""}${pageEnd(title, links)}`;
}

/** `key` names the list of items in JSON. */
export function print(items: AsyncIterable<Item>, key: string, presentation: Presentation): Promise<void> {
  const { format, pager } = presentation;
  if (format !== "text") return page(format === "json" ? asJson(items, key) : asPage(items, presentation), undefined);
  return page(asText(items, presentation), pager && process.stdout.isTTY ? gitPager(presentation.command) : undefined);
}

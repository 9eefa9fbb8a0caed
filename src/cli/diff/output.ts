import { gitPager, gitWantsColor } from "../../git/display";
import { pageOf, type PagePart, pagePart } from "../../report/diff/html";
import { entryText, type TerminalOptions } from "../../report/diff/terminal";
import type { Entry } from "../../report/diff/wording";
import { page } from "../pager";

export const FORMATS = ["text", "json", "html"] as const;
export const COLOR_CHOICES = ["auto", "always", "never"] as const;
const JSON_VERSION = 1;

export interface Presentation extends Omit<TerminalOptions, "color"> {
  readonly format: (typeof FORMATS)[number];
  readonly color: (typeof COLOR_CHOICES)[number];
  readonly pager: boolean;
  readonly title: string;
}

/** What one comparison gives: its parts for a reader, and its form for a program. */
export interface Item {
  readonly entries: readonly Entry[];
  readonly json: () => object;
}

function terminalOptions(presentation: Presentation): TerminalOptions {
  const { stdout, stderr, env } = process;
  const color =
    presentation.color === "auto"
      ? !env.NO_COLOR && gitWantsColor(stdout.isTTY === true)
      : presentation.color === "always";
  // Under git's pager our output is a pipe, and git passes the terminal's width on.
  const passedOn = Number(env.COLUMNS) > 0 ? Number(env.COLUMNS) : env.GIT_PAGER_IN_USE ? stderr.columns : undefined;
  return { ...presentation, color, width: presentation.width ?? (stdout.columns || passedOn || undefined) };
}

async function* asText(items: AsyncIterable<Item>, presentation: Presentation): AsyncGenerator<string> {
  const options = terminalOptions(presentation);
  for await (const { entries } of items) for (const entry of entries) yield entryText(entry, options);
}

async function* asJson(items: AsyncIterable<Item>, key: string): AsyncGenerator<string> {
  const all: object[] = [];
  for await (const item of items) all.push(item.json());
  yield `${JSON.stringify({ version: JSON_VERSION, [key]: all }, undefined, 2)}\n`;
}

async function* asPage(items: AsyncIterable<Item>, { title, context }: Presentation): AsyncGenerator<string> {
  const parts: PagePart[] = [];
  for await (const { entries } of items)
    for (const entry of entries) parts.push(pagePart(entry, parts.length, context));
  yield* pageOf(title, parts);
}

/** `key` names the list of items in JSON. */
export function print(items: AsyncIterable<Item>, key: string, presentation: Presentation): Promise<void> {
  const { format, pager } = presentation;
  if (format !== "text") return page(format === "json" ? asJson(items, key) : asPage(items, presentation), undefined);
  return page(asText(items, presentation), pager && process.stdout.isTTY ? gitPager() : undefined);
}

import type { FileDiff } from "../../api/compare-file";
import { type Age, AGES } from "../../diff/alignment";
import type { Comparison } from "../../diff/comparison";
import { type Block, blocksOf } from "../../diff/folding";
import type { Row } from "../../diff/rows";
import { holdsUnmarkedCode } from "../../diff/segments";
import { talliesOf, totalLines } from "../../diff/summary";
import { printable } from "../printable";
import { PAGE_STYLE } from "./page-style";
import {
  type Entry,
  factsOf,
  foldText,
  type Note,
  notesOf,
  pathOf,
  shownComparison,
  signOf,
  tabStopOf,
} from "./wording";

/** One part of the page, and its line in the list of files. */
export interface PagePart {
  readonly link: string;
  readonly body: string;
}

function escaped(text: string): string {
  return printable(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

class FileWriter {
  constructor(
    private readonly comparison: Comparison,
    private readonly id: string,
    private readonly ages: readonly Age[],
  ) {}

  block(block: Block): string {
    const rows = block.rows.map((row) => this.row(row)).join("\n");
    if (block.folded) return `<details class="fold"><summary>${foldText(block)}</summary>\n${rows}</details>`;
    return (block.heading ? `<h3>${escaped(block.heading)}</h3>\n` : "") + rows;
  }

  private row(row: Row): string {
    const notes = notesOf(this.comparison, row).filter((note) => !note.trails);
    const notesIn = (age: Age): string => notes.map((note) => (note.age === age ? this.note(note) : "")).join("");
    const above =
      notes.length > 0
        ? `<div class="notes">${this.ages.map((age) => `<div>${notesIn(age)}</div>`).join("")}</div>`
        : "";
    return `${above}<div class="row">${this.ages.map((age) => this.cell(row, age)).join("")}</div>`;
  }

  private note({ age, kind, text, otherLine }: Note): string {
    const words = escaped(text).replace(/`([^`]+)`/g, "<code>$1</code>");
    if (otherLine === undefined) return `<p class="${kind}">${words}</p>`;
    return `<p class="${kind}"><a href="#${this.anchor(age === "old" ? "new" : "old", otherLine)}">${words}</a></p>`;
  }

  private anchor(age: Age, line: number): string {
    return `${this.id}-${age}-${line + 1}`;
  }

  private cell(row: Row, age: Age): string {
    const cell = row[age];
    if (!cell) return `<div class="line none"></div>`;
    const segments = this.comparison.segments(age, cell);
    const movesWithin = holdsUnmarkedCode(segments);
    const code = segments.map(({ text, tone, mark }) => {
      const toned = tone ? `<span class="${tone}">${escaped(text)}</span>` : escaped(text);
      if (!mark || cell.state !== "edited" || (mark === "moved" && !movesWithin)) return toned;
      const tag = mark === "moved" ? "mark" : age === "old" ? "del" : "ins";
      return `<${tag}>${toned}</${tag}>`;
    });
    const trailing = notesOf(this.comparison, row).find((note) => note.trails && note.age === age);
    const id = cell.starts.length > 0 ? ` id="${this.anchor(age, cell.line)}"` : "";
    const gutter = `data-line="${cell.line + 1}" data-sign="${escaped(signOf(this.comparison, row, age))}"`;
    return `<div class="line ${age} ${cell.state}"${id} ${gutter}><code>${code.join("")}</code>${trailing ? this.note(trailing) : ""}</div>`;
  }
}

function filePart(file: FileDiff, id: string, context: number): PagePart {
  const comparison = shownComparison(file);
  const lines = totalLines(comparison ? talliesOf(comparison) : []);
  const counts =
    (lines.new ? `<b class="plus">+${lines.new}</b>` : "") + (lines.old ? `<b class="minus">−${lines.old}</b>` : "");
  const title = `<span class="path">${escaped(pathOf(file))}</span>`;
  const facts = `<small>${escaped(factsOf(file).join(" · "))}</small>`;
  const ages = file.status === "added" ? AGES.slice(1) : file.status === "deleted" ? AGES.slice(0, 1) : AGES;
  const writer = comparison && new FileWriter(comparison, id, ages);
  const blocks = writer ? blocksOf(comparison, context).map((block) => writer.block(block)) : [];
  return {
    link: `<li><a href="#${id}">${title}</a> ${counts} ${facts}</li>`,
    body: `<details class="file" id="${id}" style="tab-size: ${tabStopOf(file)}" open><summary>${title} ${counts} ${facts}</summary>\n${blocks.join("\n")}</details>`,
  };
}

/** `number` is unique in the page. */
export function pagePart(entry: Entry, number: number, context: number): PagePart {
  const id = `f${number}`;
  if (!("title" in entry)) return filePart(entry, id, context);
  const lines = entry.lines.length > 0 ? `<pre>${entry.lines.map(escaped).join("\n")}</pre>` : "";
  return {
    link: `<li class="part"><a href="#${id}">${escaped(entry.title)}</a></li>`,
    body: `<h2 id="${id}">${escaped(entry.title)}</h2>${lines}`,
  };
}

/** A page that needs no script and loads nothing, in pieces that join up to it. */
export function pageOf(title: string, parts: readonly PagePart[]): string[] {
  const head = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(title)}</title>
<style>${PAGE_STYLE}</style>
</head>
<body>
<nav><h1>${escaped(title)}</h1><ul>
${parts.map(({ link }) => link).join("\n")}
</ul></nav>
<main>
${parts.length === 0 ? "<p>No change.</p>" : ""}`;
  return [head, ...parts.map(({ body }) => `${body}\n`), "</main>\n</body>\n</html>\n"];
}

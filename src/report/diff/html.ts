import type { FileDiff } from "../../api/compare-file";
import { type Age, AGES } from "../../diff/alignment";
import type { Comparison } from "../../diff/comparison";
import { type Block, blocksOf } from "../../diff/folding";
import type { Row } from "../../diff/rows";
import { holdsUnmarkedCode } from "../../diff/segments";
import { totalLines } from "../../diff/summary";
import { hashText } from "../../syntax/hash";
import { printable } from "../printable";
import { PAGE_STYLE } from "./page-style";
import { talliesOfFile } from "./stat";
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

/** `number` is unique in the page. `section` is shared by the files of one set of changes. */
export interface Position {
  readonly number: number;
  readonly section: number;
}

export function escaped(text: string): string {
  return printable(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

class FileWriter {
  constructor(
    private readonly comparison: Comparison,
    private readonly id: string,
    private readonly ages: readonly Age[],
    /** The id of an end of a move between files; by default in this file. */
    private readonly endOf: (age: Age, line: number, path?: string) => string,
  ) {}

  block(block: Block): string {
    const rows = block.rows.map((row) => this.row(row)).join("\n");
    if (block.folded) return `<details class="fold"><summary>${foldText(block)}</summary>\n${rows}</details>`;
    return (block.heading ? `<h3>${escaped(block.heading)}</h3>\n` : "") + rows;
  }

  private row(row: Row): string {
    const notes = notesOf(this.comparison, row).filter((note) => !note.trails);
    const notesIn = (age: Age): string => notes.map((note) => (note.age === age ? this.note(note, row) : "")).join("");
    const above =
      notes.length > 0
        ? `<div class="notes">${this.ages.map((age) => `<div>${notesIn(age)}</div>`).join("")}</div>`
        : "";
    return `${above}<div class="row">${this.ages.map((age) => this.cell(row, age)).join("")}</div>`;
  }

  private note({ age, kind, text, otherLine, otherPath }: Note, row: Row): string {
    const words = escaped(text).replace(/`([^`]+)`/g, "<code>$1</code>");
    if (otherLine === undefined) return `<p class="${kind}">${words}</p>`;
    const other = age === "old" ? "new" : "old";
    const target = otherPath === undefined ? this.anchor(other, otherLine) : this.endOf(other, otherLine, otherPath);
    const id = otherPath === undefined ? "" : ` id="${this.endOf(age, row[age]!.line)}"`;
    return `<p class="${kind}"${id}><a href="#${target}">${words}</a></p>`;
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
      if (!mark || (cell.state !== "edited" && cell.state !== "reflowed") || (mark === "moved" && !movesWithin))
        return toned;
      const tag = mark === "moved" ? "mark" : age === "old" ? "del" : "ins";
      return `<${tag}>${toned}</${tag}>`;
    });
    const trailing = notesOf(this.comparison, row).find((note) => note.trails && note.age === age);
    const id = cell.starts.length > 0 ? ` id="${this.anchor(age, cell.line)}"` : "";
    const gutter = `data-line="${cell.line + 1}" data-sign="${escaped(signOf(this.comparison, row, age))}"`;
    return `<div class="line ${age} ${cell.state}"${id} ${gutter}><code>${code.join("")}</code>${trailing ? this.note(trailing, row) : ""}</div>`;
  }
}

function filePart(file: FileDiff, id: string, section: number, context: number): PagePart {
  const comparison = shownComparison(file);
  const lines = totalLines(talliesOfFile(file));
  const counts =
    (lines.new ? `<b class="plus">+${lines.new}</b>` : "") + (lines.old ? `<b class="minus">−${lines.old}</b>` : "");
  const title = `<span class="path">${escaped(pathOf(file))}</span>`;
  const facts = `<small>${escaped(factsOf(file).join(" · "))}</small>`;
  const ages = file.status === "added" ? AGES.slice(1) : file.status === "deleted" ? AGES.slice(0, 1) : AGES;
  const endOf = (age: Age, line: number, path = (age === "old" && file.oldPath) || file.path): string =>
    `s${section}-${hashText("path", path).toString(36)}-${age}-${line + 1}`;
  const written = (shown: Comparison, prefix: string, sides: readonly Age[]): string[] => {
    const writer = new FileWriter(shown, prefix, sides, endOf);
    return blocksOf(shown, context).map((block) => writer.block(block));
  };
  const blocks = [
    ...(comparison ? written(comparison, id, ages) : []),
    ...(file.editedMoves ?? []).flatMap((move, at) => [
      `<h3 class="moved">${escaped(move.title)}</h3>`,
      ...written(move.comparison, `${id}-m${at}`, AGES),
    ]),
  ];
  return {
    link: `<li><a href="#${id}">${title}</a> ${counts} ${facts}</li>`,
    body: `<details class="file" id="${id}" style="tab-size: ${tabStopOf(file)}" open><summary>${title} ${counts} ${facts}</summary>\n${blocks.join("\n")}</details>`,
  };
}

export function pagePart(entry: Entry, { number, section }: Position, context: number): PagePart {
  const id = `f${number}`;
  if (!("title" in entry)) return filePart(entry, id, section, context);
  const lines = entry.lines.length > 0 ? `<pre>${entry.lines.map(escaped).join("\n")}</pre>` : "";
  return {
    link: `<li class="part"><a href="#${id}">${escaped(entry.title)}</a></li>`,
    body: `<h2 id="${id}">${escaped(entry.title)}</h2>${lines}`,
  };
}

/** How a page begins that needs no script and loads nothing. The bodies of its parts follow. */
export function pageStart(title: string): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(title)}</title>
<style>${PAGE_STYLE}</style>
</head>
<body>
<main>
`;
}

/** The list of files is written last, so that the page can be written as it is made; its style puts it first. */
export function pageEnd(title: string, links: readonly string[]): string {
  return `${links.length === 0 ? "<p>No change.</p>" : ""}</main>
<nav><h1>${escaped(title)}</h1><ul>
${links.join("\n")}
</ul></nav>
</body>
</html>
`;
}

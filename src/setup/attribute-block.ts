// offside's lines in an attributes file. They stand first, since a later line wins and the user's own must.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { OffsideError } from "../errors";

const BEGIN = "# offside: begin. Keep these lines first, so that the lines below them win.";
const END = "# offside: end";
const MADE_FILE = " (offside made this file)";
const BLOCK = /(?<=^\xef\xbb\xbf|^)# offside: begin\b[^]*?^# offside: end\b.*(\r?\n)?/m;

/** Latin-1 keeps every byte as it is. */
function read(file: string): string | undefined {
  return existsSync(file) ? readFileSync(file, "latin1") : undefined;
}

export function hasBlock(file: string): boolean {
  return BLOCK.test(read(file) ?? "");
}

/** Gives whether the file changed. */
export function writeBlock(file: string, lines: readonly string[]): boolean {
  const old = read(file);
  const text = old ?? "";
  if (text.includes("\0")) throw new OffsideError(`${file}: git cannot read UTF-16; save it as UTF-8`);
  if (text.includes("# offside: begin") && !BLOCK.test(text)) {
    throw new OffsideError(`${file}: the line "${END}" is missing; put it back after offside's lines`);
  }
  const end = old === undefined || text.includes(END + MADE_FILE) ? END + MADE_FILE : END;
  const lineEnd = text.includes("\r\n") ? "\r\n" : "\n";
  const block = Buffer.from([BEGIN, ...lines, end, ""].join(lineEnd)).toString("latin1");
  const wanted = BLOCK.test(text)
    ? text.replace(BLOCK, () => block)
    : text.replace(/^(\xef\xbb\xbf)?/, (bom) => bom + block);
  if (wanted === old) return false;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, wanted, "latin1");
  return true;
}

/** Gives whether the file changed. */
export function removeBlock(file: string): boolean {
  const text = read(file) ?? "";
  const rest = text.replace(BLOCK, "");
  if (rest === text) return false;
  if (rest === "" && text.includes(MADE_FILE)) rmSync(file);
  else writeFileSync(file, rest, "latin1");
  return true;
}

// A version as a person would read it. A merge keeps the bytes of a legacy encoding as they are; a diff shows letters.
import { isAscii } from "node:buffer";
import { decode } from "../syntax/encoding";
import type { FilePair } from "./file-pair";

export interface Readable {
  readonly text: string;
  /** In words. Undefined for plain ASCII, which fits most encodings. */
  readonly encoding: string | undefined;
  readonly bareReturns: boolean;
}

const CHARSETS = { utf8: "UTF-8", utf16le: "UTF-16LE", utf16be: "UTF-16BE", latin1: "8-bit text" };
const DECLARATION_BYTES = 1024;
/** An editor's or interpreter's line, an XML declaration, a `meta` tag or a style sheet's rule. */
const DECLARATION = /^(?:.*\n)?.*?coding ?[:=]\s*["']?([\w.-]+)|(?:<meta[^>]*charset=|^@charset )["']?([\w.-]+)/i;
/** Names that editors and interpreters use, and the Encoding Standard does not. */
const LABELS: Readonly<Record<string, string>> = {
  cp932: "shift_jis",
  "shift-jis": "shift_jis",
  cp936: "gbk",
  cp949: "euc-kr",
  cp950: "big5",
  "latin-1": "latin1",
  "latin-2": "latin2",
  "latin-9": "iso-8859-15",
  "mac-roman": "macintosh",
};

function decodedAs(name: string | undefined, bytes: Buffer): Readable | undefined {
  if (!name) return undefined;
  const label = name
    .toLowerCase()
    .replaceAll("_", "-")
    .replace(/-(unix|dos|bom)$/, "");
  try {
    const decoder = new TextDecoder(Object.hasOwn(LABELS, label) ? LABELS[label] : label, { fatal: true });
    return { text: decoder.decode(bytes), encoding: decoder.encoding, bareReturns: false };
  } catch {
    // The name is unknown, or the bytes belie it.
    return undefined;
  }
}

/** Undefined for a binary file. */
export function readableText(bytes: Buffer, { binary, encoding }: FilePair): Readable | undefined {
  if (binary) return undefined;
  const plain = decode(bytes);
  if (!plain) {
    const forced = binary === false ? { text: bytes.toString(), encoding: undefined, bareReturns: false } : undefined;
    return (/^utf-?16/i.test(encoding ?? "") ? decodedAs(encoding, bytes) : undefined) ?? forced;
  }
  if (plain.charset === "latin1") {
    const [, line, tag] = DECLARATION.exec(plain.text.slice(0, DECLARATION_BYTES)) ?? [];
    const declared = decodedAs(encoding, bytes) ?? decodedAs(line ?? tag, bytes);
    if (declared && !declared.encoding!.startsWith("utf")) return declared;
  }
  return { ...plain, encoding: isAscii(bytes) ? undefined : CHARSETS[plain.charset] + (plain.bom ? " with BOM" : "") };
}

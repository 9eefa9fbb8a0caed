import { isUtf8 } from "node:buffer";

/** `latin1` stands for every encoding that extends ASCII and is not UTF-8: it keeps each byte as it is. */
export type Charset = "utf8" | "utf16le" | "utf16be" | "latin1";

export interface Encoding {
  readonly charset: Charset;
  readonly bom: boolean;
  /** Every line ends in a carriage return alone, as on the classic Mac OS. The decoded text has line feeds instead. */
  readonly bareReturns: boolean;
}

export interface Decoded extends Encoding {
  /** Without the byte order mark. */
  readonly text: string;
}

/** As far as git looks for a NUL byte. */
const BINARY_PROBE_BYTES = 8000;

export function asBuffer(content: Uint8Array | string): Buffer {
  if (typeof content === "string") return Buffer.from(content);
  return Buffer.from(content.buffer, content.byteOffset, content.byteLength);
}

function decoded(text: string, charset: Charset, bom: boolean): Decoded {
  const bareReturns = !text.includes("\n") && text.includes("\r");
  return { text: bareReturns ? text.replaceAll("\r", "\n") : text, charset, bom, bareReturns };
}

/** The text of a file, or undefined when it is binary. `encode` gives the same bytes back. */
export function decode(content: Uint8Array, eightBit?: "latin1"): Decoded | undefined {
  const bytes = asBuffer(content);
  const mark = bytes.length >= 2 && bytes.length % 2 === 0 ? bytes.readUInt16BE(0) : 0;
  if (mark === 0xfffe || mark === 0xfeff) {
    const body = mark === 0xfffe ? bytes.subarray(2) : Buffer.from(bytes.subarray(2)).swap16();
    const text = body.toString("utf16le");
    // With the u flag, a surrogate matches only when it has no partner.
    if (/[\0\ud800-\udfff]/u.test(text)) return undefined;
    return decoded(text, mark === 0xfffe ? "utf16le" : "utf16be", true);
  }
  if (bytes.subarray(0, BINARY_PROBE_BYTES).includes(0)) return undefined;
  const bom = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const charset = eightBit ?? (isUtf8(bytes) ? "utf8" : "latin1");
  return decoded(bytes.toString(charset, bom ? 3 : 0), charset, bom);
}

export function encode(plain: string, { charset, bom, bareReturns }: Encoding): Buffer {
  const text = bareReturns ? plain.replaceAll("\n", "\r") : plain;
  if (charset === "latin1") return Buffer.from((bom ? "\xef\xbb\xbf" : "") + text, "latin1");
  const bytes = Buffer.from((bom ? "\ufeff" : "") + text, charset === "utf8" ? "utf8" : "utf16le");
  return charset === "utf16be" ? bytes.swap16() : bytes;
}

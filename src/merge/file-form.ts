import { type Decoded, decode, encode, type Encoding } from "../syntax/encoding";
import { mapVersions, mergeValue, VERSIONS, type Versions } from "../versions";

type LineEnds = "lf" | "crlf" | "cr" | "mixed";

function lineEndsOf({ text, bareReturns }: Decoded): LineEnds | undefined {
  if (bareReturns) return "cr";
  if (!text.includes("\r\n")) return text.includes("\n") ? "lf" : undefined;
  return /(?<!\r)\n/.test(text) ? "mixed" : "crlf";
}

/**
 * How the versions of a file are stored: encoding, byte order mark and line ends. These are merged on their own, so
 * that the text can be merged in one plain form even where a side converted the file.
 */
export class FileForm {
  readonly texts: Versions<string>;
  /** Whether git's merge of the bytes says little of the text: git sees no lines, or the versions are stored differently. */
  readonly hidesText: boolean;
  private readonly encoding: Encoding;
  /** What the result's lines end in; undefined when each keeps the end that it has. */
  private readonly lineEnd: "\n" | "\r\n" | undefined;

  private constructor(decoded: Versions<Decoded>) {
    const found = mapVersions(decoded, lineEndsOf);
    const ends = mapVersions(found, (own) => own ?? found.base ?? found.ours ?? found.theirs ?? "lf");
    const merged = mergeValue(ends);
    this.encoding = {
      charset: mergeValue(mapVersions(decoded, ({ charset }) => charset)),
      bom: mergeValue(mapVersions(decoded, ({ bom }) => bom)),
      bareReturns: merged === "cr",
    };
    const isUniform = merged !== "mixed";
    this.lineEnd = isUniform ? (merged === "crlf" ? "\r\n" : "\n") : undefined;
    this.texts = mapVersions(decoded, ({ text }) => this.plain(text));
    this.hidesText = VERSIONS.some(
      (v) =>
        decoded[v].charset.startsWith("utf16") ||
        decoded[v].bareReturns ||
        decoded[v].bom !== decoded.base.bom ||
        (isUniform && ends[v] !== merged),
    );
  }

  /** Undefined when a version is binary. */
  static of(contents: Versions<Uint8Array>): FileForm | undefined {
    let decoded = mapVersions(contents, (content) => decode(content));
    if (VERSIONS.some((version) => decoded[version]?.charset === "latin1")) {
      // An unknown encoding cannot be converted, so the bytes of all versions are taken as they are.
      if (VERSIONS.some((version) => decoded[version]?.charset.startsWith("utf16"))) return undefined;
      decoded = mapVersions(contents, (content) => decode(content, "latin1"));
    }
    return decoded.base && decoded.ours && decoded.theirs ? new FileForm(decoded as Versions<Decoded>) : undefined;
  }

  private plain(text: string): string {
    return this.lineEnd ? text.replaceAll("\r\n", "\n") : text;
  }

  /** The plain text of git's merge of the bytes. */
  read(content: Uint8Array): string {
    return this.plain(decode(content, this.encoding.charset === "latin1" ? "latin1" : undefined)?.text ?? "");
  }

  write(text: string): Buffer {
    return encode(this.lineEnd === "\r\n" ? text.replaceAll("\n", "\r\n") : text, this.encoding);
  }

  /** A label as it must stand in the text to be written in UTF-8, as git writes it. */
  label(text: string): string {
    return this.encoding.charset === "latin1" ? Buffer.from(text).toString("latin1") : text;
  }
}

// A repository that holds the three versions of one file. It is written by hand, in the formats of gitformat-index(5)
// and gitformat-loose(5), because each git process that could write it costs as much as the merge.
import type * as Crypto from "node:crypto";
import { mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import type * as Zlib from "node:zlib";
import { writeScratch } from "../files";
import { loadModule } from "../installation";
import { mapVersions, type Versions } from "../versions";

export const ONLY_FILE = "f";
const FILE_MODE = 0o100644;
const PERSON = "offside <> 0 +0000";

function sha1(bytes: Buffer): Buffer {
  return (loadModule("node:crypto") as typeof Crypto).createHash("sha1").update(bytes).digest();
}

/** An index of version 2 with one entry, whose times and size are left at zero. */
function indexOf(blob: Buffer): Buffer {
  const [header, entry] = [Buffer.from("DIRC\0\0\0\x02\0\0\0\x01"), Buffer.alloc(64)];
  entry.writeUInt32BE(FILE_MODE, 24);
  blob.copy(entry, 40);
  entry.writeUInt16BE(ONLY_FILE.length, 60);
  entry.write(ONLY_FILE, 62);
  const index = Buffer.concat([header, entry]);
  return Buffer.concat([index, sha1(index)]);
}

/**
 * Makes the empty `folder` a git directory with ours in its index. Gives the id of a commit that changes the base to
 * theirs.
 */
export function writeOneFileRepository(folder: string, contents: Versions<Uint8Array>, attributes: string): string {
  const { deflateSync } = loadModule("node:zlib") as typeof Zlib;
  const write = (path: string, content: Uint8Array | string): void => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeScratch(join(folder, path), content);
  };
  const store = (type: string, ...parts: (Uint8Array | string)[]): Buffer => {
    const body = Buffer.concat(parts.map((part) => (typeof part === "string" ? Buffer.from(part) : part)));
    const object = Buffer.concat([Buffer.from(`${type} ${body.length}\0`), body]);
    const id = sha1(object);
    write(join("objects", id.toString("hex", 0, 1), id.toString("hex", 1)), deflateSync(object, { level: 0 }));
    return id;
  };
  const commit = (blob: Buffer, parent?: string): string => {
    const tree = store("tree", `${FILE_MODE.toString(8)} ${ONLY_FILE}\0`, blob).toString("hex");
    const links = `tree ${tree}\n${parent ? `parent ${parent}\n` : ""}`;
    return store("commit", `${links}author ${PERSON}\ncommitter ${PERSON}\n\nversion\n`).toString("hex");
  };
  const blobs = mapVersions(contents, (content) => store("blob", content));
  const base = commit(blobs.base);
  mkdirSync(join(folder, "refs"));
  write("HEAD", `${base}\n`);
  write("index", indexOf(blobs.ours));
  write("info/attributes", `${ONLY_FILE} ${attributes}\n`);
  return commit(blobs.theirs, base);
}

import { gunzipSync } from "node:zlib";

const BLOCK = 512;

/** The files of an npm tarball as `[path, bytes]`, without the folder that they are all in. */
export function* filesIn(tarball) {
  const tar = gunzipSync(tarball, { chunkSize: 1 << 20 });
  for (let at = 0; tar[at];) {
    const field = (start, length) => tar.toString("utf8", at + start, at + start + length).split("\0")[0];
    const path = [field(345, 155), field(0, 100)].filter(Boolean).join("/");
    const size = parseInt(field(124, 12), 8);
    const isFile = ["0", ""].includes(field(156, 1));
    if (isFile) yield [path.slice(path.indexOf("/") + 1), tar.subarray(at + BLOCK, at + BLOCK + size)];
    at += BLOCK * (1 + Math.ceil(size / BLOCK));
  }
}

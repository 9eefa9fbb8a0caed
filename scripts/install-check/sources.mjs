// The last commit, in the forms that users get it in.
import { spawn } from "node:child_process";
import { once as event } from "node:events";
import { mkdtempSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { once, run, scratch } from "./machine.mjs";

export const checkout = fileURLToPath(new URL("../..", import.meta.url));

export function cloneInto(folder) {
  run("git", ["clone", "--quiet", checkout, folder]);
  return folder;
}

export function gitUrl() {
  const bare = once("offside.git", (folder) => run("git", ["clone", "--quiet", "--bare", checkout, folder]));
  return `git+${pathToFileURL(bare)}`;
}

let lastPacked;

/** Packs a clone in which the dependencies are installed. */
export function pack(options) {
  const folder = mkdtempSync(join(scratch, "tarball-"));
  run("npm", ["pack", "--pack-destination", folder], options);
  return (lastPacked = join(folder, readdirSync(folder)[0]));
}

/** The tarball that was packed last, or else a new one. */
export function tarball() {
  if (lastPacked) return lastPacked;
  const cwd = once("packed", cloneInto);
  run("npm", ["ci", "--ignore-scripts"], { cwd });
  return pack({ cwd });
}

const SERVER = `
  const server = http.createServer((_, response) => fs.createReadStream(process.argv[1]).pipe(response));
  server.listen(0, "127.0.0.1", () => console.log(server.address().port));`;

/** Lends `use` an address of the tarball. The server has its own process, because commands are run synchronously. */
export async function withTarballUrl(use) {
  const server = spawn(process.execPath, ["-e", SERVER, tarball()], { stdio: ["ignore", "pipe", "inherit"] });
  try {
    const [port] = await event(server.stdout, "data");
    return use(`http://127.0.0.1:${parseInt(port, 10)}/offside.tgz`);
  } finally {
    server.kill();
  }
}

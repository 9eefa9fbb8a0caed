// Grammar packages are not dependencies: npm would unpack 700 MB of C source, and fail where it finds neither a prebuilt
// module that loads nor a compiler. So npm only downloads them, and the few files that are shipped are kept in .cache/.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { filesIn } from "./tarball.mjs";

const PINS = "grammars/packages.json";
const PLATFORM = `${process.platform}-${process.arch}`;
const CACHE = join(".cache", "grammars", PLATFORM);

export const PREBUILDS = `prebuilds/${PLATFORM}`;
export const isLicence = (path) => /^licen[cs]e[^/]*$/i.test(path);
const isPrebuilt = (path) => dirname(path) === PREBUILDS && path.endsWith(".node");

function pinned(name) {
  const pin = JSON.parse(readFileSync(PINS, "utf8"))[name];
  if (!pin) throw new Error(`${PINS} does not list ${name}`);
  // This is also what npm calls the tarball.
  const stem = `${name.replace("@", "").replace("/", "-")}-${pin.version}`;
  return { spec: `${name}@${pin.version}`, integrity: pin.integrity, stem, folder: join(CACHE, stem) };
}

/** Where `fetchPackages` puts a package's files. */
export const packageFolder = (name) => pinned(name).folder;

function unpack({ spec, integrity, stem, folder, files }, downloads) {
  const tarball = readFileSync(join(downloads, `${stem}.tgz`));
  const actual = `sha512-${createHash("sha512").update(tarball).digest("base64")}`;
  if (actual !== integrity) throw new Error(`${spec} has the integrity ${actual}, but ${PINS} expects ${integrity}`);
  const unpacked = join(downloads, stem);
  for (const [path, bytes] of filesIn(tarball)) {
    if (!files.includes(path) && !isLicence(path) && !isPrebuilt(path)) continue;
    mkdirSync(dirname(join(unpacked, path)), { recursive: true });
    writeFileSync(join(unpacked, path), bytes);
  }
  const absent = files.find((file) => !existsSync(join(unpacked, file)));
  if (absent) throw new Error(`${spec} has no file ${absent}`);
  // A build that is interrupted must not leave half a package.
  rmSync(folder, { recursive: true, force: true });
  renameSync(unpacked, folder);
}

/** Gets each package's licence, its native module for this platform, and the files that `wanted` maps its name to. */
export function fetchPackages(wanted) {
  const missing = [...wanted]
    .map(([name, files]) => ({ ...pinned(name), files }))
    .filter(({ folder, files }) => !["", ...files].every((file) => existsSync(join(folder, file))));
  if (missing.length === 0) return;
  mkdirSync(CACHE, { recursive: true });
  const downloads = mkdtempSync(join(CACHE, "download-"));
  try {
    // The options of an npm that runs this build would be inherited.
    const options = "--pack-destination=. --global=false --dry-run=false --prefer-offline --loglevel=error";
    const specs = missing.map(({ spec }) => spec).join(" ");
    execSync(`npm pack ${options} ${specs}`, { cwd: downloads, stdio: ["ignore", "ignore", "inherit"] });
    for (const pin of missing) unpack(pin, downloads);
  } finally {
    rmSync(downloads, { recursive: true, force: true });
  }
}

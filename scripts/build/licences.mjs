import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** The licence of the package in `folder`. A package that ships no text has at least named its licence. */
function licenceOf(folder) {
  const file = readdirSync(folder).find((name) => /^(licen[cs]e|copying)/i.test(name));
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  if (!file && !license) throw new Error(`${name} has no licence, so it cannot be shipped`);
  const text = file
    ? readFileSync(join(folder, file), "utf8").trim()
    : `Its package.json gives the licence: ${license}`;
  return `${name} ${version}\n\n${text}\n`;
}

/** Writes the licences of all the packages that esbuild put into the bundles. */
export function writeBundledLicences(metafile) {
  const inputs = Object.keys(metafile.inputs);
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  const licences = new Set([...folders].map(licenceOf).sort());
  writeFileSync("dist/THIRD-PARTY-LICENSES.txt", [...licences].join(`\n${"-".repeat(80)}\n\n`));
}

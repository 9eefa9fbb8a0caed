import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { fetchPackages, isLicence, packageFolder, PREBUILDS } from "./grammar-packages.mjs";

/** Every folder of grammars/ that holds a language.ts, so that adding a language is adding a folder. */
export function languageFolders() {
  return readdirSync("grammars").filter((folder) => existsSync(join("grammars", folder, "language.ts")));
}

export function writeRegistry() {
  const folders = languageFolders();
  const lines = [
    "// Written by scripts/build.mjs.",
    'import type { Language } from "../src/language/profile";',
    ...folders.map((folder, index) => `import { language as language${index} } from "./${folder}/language";`),
    `export const builtInLanguages: readonly Language[] = [${folders.map((_, index) => `language${index}`).join(", ")}];`,
  ];
  writeFileSync("grammars/registry.generated.ts", `${lines.join("\n")}\n`);
}

export async function loadProfiles() {
  const contents = 'export * from "./grammars/registry.generated"; export * from "./src/syntax/grammar-files";';
  const options = { stdin: { contents, resolveDir: "." }, bundle: true, platform: "node", format: "esm", write: false };
  const [bundle] = (await build(options)).outputFiles;
  return import(`data:text/javascript;base64,${Buffer.from(bundle.contents).toString("base64")}`);
}

/** Maps the name of each package that the grammars come from to the WebAssembly files that are taken from it. */
function wasmFilesByPackage(grammars) {
  const files = new Map(
    grammars.flatMap(({ package: name, wasmPackage = name }) => [
      [name, []],
      [wasmPackage, []],
    ]),
  );
  for (const grammar of grammars) files.get(grammar.wasmPackage ?? grammar.package).push(grammar.wasm);
  return files;
}

/** Grammar packages are mostly C source. Only their binaries and licences are shipped. */
export function copyGrammars({ builtInLanguages, grammarFiles }) {
  // A family of files has the id and the grammar of its format.
  const languages = builtInLanguages.filter(({ reader, family }) => "package" in reader && !family);
  fetchPackages(wasmFilesByPackage(languages.map(({ reader }) => reader)));
  for (const { id, reader: grammar } of languages) {
    const from = packageFolder(grammar.package);
    const to = grammarFiles(grammar);
    mkdirSync(join("dist", to.folder), { recursive: true });

    copyFileSync(join(from, readdirSync(from).find(isLicence)), join("dist", to.folder, "LICENSE"));
    // For a grammar that comes in another's package, which does not carry its licence.
    const notice = join("grammars", id, "NOTICE");
    if (existsSync(notice)) copyFileSync(notice, join("dist", to.folder, `NOTICE-${id}`));
    // A grammar is mostly sparse tables, which shrink to a tenth even at the fastest level.
    const wasm = readFileSync(join(packageFolder(grammar.wasmPackage ?? grammar.package), grammar.wasm));
    writeFileSync(join("dist", to.wasm), gzipSync(wasm, { level: 1 }));

    const prebuilds = join(from, PREBUILDS);
    if (existsSync(prebuilds) && !grammar.isWasmOnly) {
      copyFileSync(join(prebuilds, readdirSync(prebuilds)[0]), join("dist", to.native));
    }
  }
}

// The driver's bundle is read at every merge, so it is made to start quickly.
import { writeFileSync } from "node:fs";
import { build } from "esbuild";
import { languageFolders } from "./grammars.mjs";

const LABEL_KEYS = ["id", "family", "name", "aliases", "extensions", "fileNames", "filePatterns", "interpreters"];

/** Stands in for the registry, so that a run evaluates the profile of one language only. */
function deferredRegistry(languages) {
  const labels = languageFolders().map((folder, index) => {
    const label = JSON.stringify(languages[index], LABEL_KEYS).slice(1, -1);
    return `{ ${label}, load: () => require("./${folder}/language").language }`;
  });
  const keys = [...new Set(languages.flatMap(Object.keys))].filter((key) => !LABEL_KEYS.includes(key));
  const contents = `import { deferredLanguages } from "../scripts/build/deferred-languages.mjs";
    export const builtInLanguages = deferredLanguages([${labels}], ${JSON.stringify(keys)});`;
  return {
    name: "deferred-registry",
    setup: (bundler) => bundler.onLoad({ filter: /registry\.generated\.ts$/ }, () => ({ contents })),
  };
}

/** ASCII needs no decoding and half the memory. esbuild leaves other characters in regular expressions. */
function inAscii(code) {
  return code.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Writes one function expression, which src/cli/driver/compile-cache.ts calls. */
export async function buildDriver(options, languages) {
  const { outputFiles } = await build({
    ...options,
    entryPoints: { driver: "src/cli/driver/improve.ts" },
    plugins: [deferredRegistry(languages)],
    minify: true,
    write: false,
  });
  const [{ path, text }] = outputFiles;
  writeFileSync(path, `(function (module, require, __filename, __dirname) {${inAscii(text)}})\n`);
}

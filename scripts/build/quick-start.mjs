// The bundles of the driver and of the commands are read at every run, so they are made to start quickly.
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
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

/** Evaluates string-width only for text that is not plain ASCII. */
const deferredWidth = {
  name: "deferred-width",
  setup(bundler) {
    bundler.onResolve({ filter: /^(real-)?string-width$/ }, ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData) return undefined;
      if (path === "string-width") return { path: resolve("scripts/build/text-width.mjs") };
      return bundler.resolve("string-width", { kind, resolveDir, pluginData: "real" });
    });
  },
};

/** Writes each bundle as one function expression, which src/cli/compile-cache.ts calls. */
export async function buildQuickStarters(options, languages) {
  const { outputFiles, metafile } = await build({
    ...options,
    entryPoints: { driver: "src/cli/driver/improve.ts", commands: "src/cli/main.ts" },
    // yargs is an ES module and asks for its own address.
    define: { "import.meta.url": "bundle.url" },
    inject: ["scripts/build/bundle-url.mjs"],
    plugins: [deferredRegistry(languages), deferredWidth],
    minify: true,
    write: false,
    metafile: true,
  });
  for (const { path, text } of outputFiles)
    writeFileSync(path, `(function (module, require, __filename, __dirname) {${inAscii(text)}})\n`);
  return metafile;
}

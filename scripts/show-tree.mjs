// Prints the tree that offside builds for a file, and what the rules find in it: the aid for writing a language.
import { createRequire } from "node:module";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const contents = ["config/file-language", "config/load", "syntax/parser", "verify/faults"]
  .map((name) => `export * from "./src/${name}";`)
  .join("");
const [bundle] = buildSync({
  stdin: { contents, resolveDir: root },
  bundle: true,
  platform: "node",
  write: false,
  format: "cjs",
}).outputFiles;
const module = {};
new Function("module", "require", "__dirname", bundle.text)(module, createRequire(import.meta.url), `${root}dist`);
const { languageFor, loadConfig, loadParser, faultsOf } = module.exports;

const [path] = process.argv.slice(2);
const text = readFileSync(path, "utf8");
const language = languageFor({ path, config: loadConfig() }, text);
if (!language) throw new Error(`no language claims ${path}`);
const tree = (await loadParser(language)).parse(text);

function show(node, indentation) {
  const member = Object.keys(tree.member(node)).length > 0 ? ` ${JSON.stringify(tree.member(node))}` : "";
  const label = node.named
    ? `${node.kind} ${node.isToken ? JSON.stringify(node.text) : ""}`
    : JSON.stringify(node.text);
  console.log(`${indentation}${node.field ? `${node.field}: ` : ""}${label.trimEnd()}${member}`);
  for (const child of node.children) show(child, `${indentation}  `);
}

show(tree.root, "");
for (const fault of faultsOf(tree)) {
  console.log(`line ${tree.source.lineAt(fault.start) + 1}: ${fault.message} [${fault.rule.id}]`);
}

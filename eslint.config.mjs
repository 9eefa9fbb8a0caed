import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

// A folder of src/ imports only from its own row and the rows above it.
const LAYERS = [
  ["text"],
  ["language", "syntax"],
  ["meaning"],
  ["match"],
  ["verify"],
  ["config"],
  ["diff", "check"],
  ["git"],
  ["merge"],
  ["review"],
  ["guard", "setup"],
  ["api"],
  ["report"],
  ["cli"],
];

const oneWayImports = LAYERS.slice(0, -1).map((row, at) => {
  const regex = `^(\\.\\./)+(${LAYERS.slice(at + 1)
    .flat()
    .join("|")})/`;
  const message = "Imports point one way: see LAYERS in eslint.config.mjs.";
  return {
    files: row.map((folder) => `src/${folder}/**`),
    rules: { "no-restricted-imports": ["error", { patterns: [{ regex, message }] }] },
  };
});

export default typescript.config(
  { ignores: ["dist", "coverage", "grammars/registry.generated.ts"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["**/*.ts"],
    extends: [typescript.configs.recommended],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  oneWayImports,
  { files: ["test/**"], languageOptions: { globals: globals.jest } },
);

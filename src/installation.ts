import { createRequire } from "node:module";
import { join } from "node:path";

/** The folder that holds the bundles and the grammar binaries. */
export const distDirectory: string = __dirname;

/** Loads a package or a native binary at run time, out of the bundler's sight. */
export const loadModule: { (name: string): unknown; resolve(name: string): string } = createRequire(
  join(distDirectory, "index.js"),
);

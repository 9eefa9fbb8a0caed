// Stands in for src/installation.ts, whose paths are relative to the bundle.
import { join } from "node:path";

export const distDirectory = join(__dirname, "../../dist");
export const loadModule = globalThis.requireOutsideJest;

import { readFileSync } from "node:fs";
import { join } from "node:path";
import type * as V8 from "node:v8";
import { Script } from "node:vm";
import { replaceFile } from "../files";
import { distDirectory, loadModule } from "../installation";

/** Beside the bundle, where only those who may change the bundle can change it. */
const cacheOf = (file: string): string => `${file}.${process.version}-${process.arch}.cache`;

function readCache(file: string): Buffer | undefined {
  try {
    return readFileSync(cacheOf(file));
  } catch {
    return undefined;
  }
}

function compileAndKeep(code: string, file: string): Script {
  // V8 compiles a function on its first call. The cache is to hold them all.
  const { setFlagsFromString } = loadModule("node:v8") as typeof V8;
  setFlagsFromString("--no-lazy");
  const script = new Script(code, { filename: file });
  setFlagsFromString("--lazy");
  try {
    replaceFile(cacheOf(file), script.createCachedData());
  } catch {
    // A read-only installation only starts a little slower.
  }
  return script;
}

/** Loads a bundle from V8's compiled form of it, which is made on the first run under each version of node. */
export function loadCompiled(name: string): unknown {
  const file = join(distDirectory, name);
  const code = `(function (module, exports, require, __filename, __dirname) {${readFileSync(file, "utf8")}\n})`;
  const cachedData = readCache(file);
  const script = cachedData ? new Script(code, { filename: file, cachedData }) : compileAndKeep(code, file);
  const module = { exports: {} };
  (script.runInThisContext() as (...args: unknown[]) => void)(module, module.exports, loadModule, file, distDirectory);
  return module.exports;
}

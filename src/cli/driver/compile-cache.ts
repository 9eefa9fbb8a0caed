import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import { replaceFile } from "../../files";
import { distDirectory, loadModule } from "../../installation";

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    // Without a cache, as in a read-only installation, the start is only a little slower.
    return undefined;
  }
}

/**
 * Loads a bundle and lends it to `use`. What V8 compiled on the way is kept for the next run of the same `kind`,
 * beside the bundle, where only those who may change the bundle can change it.
 */
export async function withCompiled<Exports, T>(
  name: string,
  kind: string,
  use: (exports: Exports) => Promise<T>,
): Promise<T> {
  const file = join(distDirectory, name);
  const cache = `${file}.${process.version}-${process.arch}-${kind}.cache`;
  const cachedData = attempt(() => readFileSync(cache));
  const code = `(function (module, require, __filename, __dirname) {${readFileSync(file, "utf8")}\n})`;
  const script = new Script(code, { filename: file, cachedData });
  const module = { exports: {} as Exports };
  (script.runInThisContext() as (...args: unknown[]) => void)(module, loadModule, file, distDirectory);
  const result = await use(module.exports);
  if (!cachedData || script.cachedDataRejected) attempt(() => replaceFile(cache, script.createCachedData()));
  return result;
}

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
 * Loads a bundle, which is one function in ASCII, and lends it to `use`. What V8 compiled on the way is kept for the
 * next run of the same `kind`, beside the bundle, where only those who may change the bundle can change it.
 */
export async function withCompiled<Exports, T>(
  name: string,
  kind: string,
  use: (exports: Exports) => Promise<T>,
): Promise<T> {
  const file = join(distDirectory, name);
  const cache = `${file}.${process.version}-${process.arch}-${kind}.cache`;
  const cachedData = attempt(() => readFileSync(cache));
  const script = new Script(readFileSync(file, "latin1"), { filename: file, cachedData });
  const module = { exports: {} as Exports };
  (script.runInThisContext() as (...args: unknown[]) => void)(module, loadModule, file, distDirectory);
  const result = await use(module.exports);
  if (!cachedData || script.cachedDataRejected) attempt(() => replaceFile(cache, script.createCachedData()));
  return result;
}

import { accessSync, constants, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { Script } from "node:vm";
import { replaceFile } from "../files";
import { distDirectory, loadModule } from "../installation";
import { tuneForShortRun } from "./engine";

/** A run compiles only the functions that it calls, so the first few on each topic add theirs. */
const LEARNING_RUNS = { onTopic: 8, inAll: 300 };
/** Each of these takes a millisecond or more to load, and many runs use none of them. */
const SLOW_MODULE = /^(node:)?(assert|child_process|crypto|os|tty|timers\/promises)$/;

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    // Without a cache, as in a read-only installation, the start is only slower.
    return undefined;
  }
}

function loadWhenUsed(name: string): unknown {
  if (!SLOW_MODULE.test(name)) return loadModule(name);
  const real = (): object => loadModule(name) as object;
  return new Proxy(
    {},
    {
      get: (_, key) => Reflect.get(real(), key) as unknown,
      ownKeys: () => Object.keys(real()),
      getOwnPropertyDescriptor: (_, key) => ({ ...Reflect.getOwnPropertyDescriptor(real(), key), configurable: true }),
    },
  );
}

/** What tells the runs on files of one language from others. */
export function extensionOf(path: string): string | undefined {
  return /^\.([a-z]{1,6})$/.exec(extname(path))?.[1];
}

/** Runs of one `kind` share a cache. A `topic`, such as an extension, is a word for what else decides the code they run. */
export interface Run {
  readonly kind: string;
  readonly topic: string;
}

/** A cache is a line with the topics of the runs that added to it, and then V8's data. */
function readCache(file: string): { topics: string[]; data: Buffer } {
  const stored = readFileSync(file);
  const end = stored.indexOf("\n");
  return { topics: stored.toString("latin1", 0, end).split(" "), data: stored.subarray(end + 1) };
}

/**
 * Loads a bundle, which is one function in ASCII, and lends it to `use`. What V8 compiled on the way is kept for later
 * runs, beside the bundle, where only those who may change the bundle can change it.
 */
export async function withCompiled<Exports, T>(
  name: string,
  { kind, topic }: Run,
  use: (exports: Exports) => Promise<T>,
): Promise<T> {
  tuneForShortRun();
  const file = join(distDirectory, name);
  const cache = `${file}.${process.version}-${process.arch}-${kind}.cache`;
  const stored = attempt(() => readCache(cache));
  const script = new Script(readFileSync(file, "latin1"), { filename: file, cachedData: stored?.data });
  const module = { exports: {} as Exports };
  (script.runInThisContext() as (...args: unknown[]) => void)(module, loadWhenUsed, file, distDirectory);
  const result = await use(module.exports);
  const topics = stored && !script.cachedDataRejected ? stored.topics : [];
  const onTopic = topics.filter((known) => known === topic).length;
  if (onTopic >= LEARNING_RUNS.onTopic || topics.length >= LEARNING_RUNS.inAll) return result;
  attempt(() => {
    accessSync(distDirectory, constants.W_OK);
    tuneForShortRun();
    replaceFile(cache, Buffer.concat([Buffer.from(`${[...topics, topic].join(" ")}\n`), script.createCachedData()]));
  });
  return result;
}

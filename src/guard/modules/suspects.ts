// Finds, without a parser, the files in which one side's new lines mention a name that the other side's changes touch.
import { posix } from "node:path";
import type { Config } from "../../config/config";
import type { TreeChange } from "../../git/trees";
import type { Language } from "../../language/profile";
import { wordsIn } from "../../meaning/occurrences";
import { type Verification, textOf, withBlobs } from "../verification";
import { moduleLanguage } from "./snapshot";

export interface Suspect extends TreeChange {
  /** Whether the other side may have harmed what a word stands for. */
  readonly isEndangered: (word: string) => boolean;
}

/** A line at the margin begins an item, unless it closes a bracket. */
const ITEM_START = /^(?=[^\s)\]}])/m;

/** The words that an import of a file has in it: those of its name, or for a folder's own file those of the folder. */
function wordsOfPath(path: string, config: Config): string[] {
  const { dir, name } = posix.parse(path);
  return (
    (name === moduleLanguage(config, path)?.modules!.folderFile ? posix.basename(dir) : name).match(
      /[\p{L}\p{N}_]+/gu,
    ) ?? []
  );
}

function wordsOf(texts: readonly string[], { scopes }: Language): Set<string> {
  return new Set(wordsIn(texts.join("\n"), scopes!).map(([word]) => word));
}

function hasWord(text: string, word: string): boolean {
  const isLetter = (at: number): boolean => /[\w$']/.test(text[at] ?? "");
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1))
    if (!isLetter(at - 1) && !isLetter(at + word.length)) return true;
  return false;
}

function missingFrom(others: readonly string[], parts: readonly string[]): string[] {
  const kept = new Set(others);
  return parts.filter((part) => !kept.has(part));
}

const linesLost = (from: string, to: string): string => missingFrom(to.split("\n"), from.split("\n")).join("\n");

function nameOfItem(item: string, { skimming, modules }: Language): string | undefined {
  if (!skimming || modules!.exportList?.test(item)) return undefined;
  skimming.head.lastIndex = 0;
  return skimming.head.exec(item)?.slice(1).find(Boolean);
}

/** The names that a module may have lost, or may define differently, when its text went from `before` to `after`. */
function touchedNames(pathWords: string[], before: string, after: string, language: Language): string[] {
  const { signatures, defaultName } = language.modules!;
  const [oldItems, items] = [before.split(ITEM_START), after.split(ITEM_START)];
  const changed = missingFrom(items, oldItems);
  if (changed.length === 0) return [];
  const isNameless = (item: string): boolean => nameOfItem(item, language) === undefined;
  const gone = (from: readonly string[], rest: string): string[] => {
    // One pass settles most words, each of which would cost a search of the whole text.
    const plain = new Set(from.length > 0 ? rest.match(/[\w$']+/g) : []);
    return [...wordsOf(from, language)].filter((word) => !plain.has(word) && !hasWord(rest, word));
  };
  const surfaceOf = (item: string): string => [item.split("\n", 1)[0], ...(item.match(signatures) ?? [])].join("\n");
  const surfaces = new Set(missingFrom(oldItems, items).map(surfaceOf));
  const reshaped = changed.filter((item) => !surfaces.has(surfaceOf(item)));
  const lists = changed.filter(isNameless);
  return [
    ...reshaped.flatMap((item) => nameOfItem(item, language) ?? []),
    // Such as constructors and fields, and then the entries of import and export lists.
    ...gone(reshaped.map(surfaceOf), after),
    ...(lists.length > 0 ? gone(lists, items.filter(isNameless).join("")) : []),
    ...(defaultName && reshaped.length > 0 ? pathWords : []),
  ];
}

/** `harm` leads from the side that wrote the new lines to the merge, and `additions` from the other side to it. */
export async function findSuspects(
  harm: readonly TreeChange[],
  additions: readonly TreeChange[],
  { objects, config }: Verification,
): Promise<Suspect[]> {
  const isModule = ({ path, blob, oldBlob }: TreeChange): boolean =>
    !!blob && blob !== oldBlob && !!moduleLanguage(config, path);
  const importers = additions.filter(isModule);
  const edited = harm.filter((change) => change.oldBlob && isModule(change));
  const removed = harm.filter(({ path, oldPath, blob, oldBlob }) => oldBlob && (!blob || path !== oldPath));
  if (importers.length === 0 || edited.length + removed.length === 0) return [];

  const endangered = new Set(removed.flatMap(({ oldPath }) => wordsOfPath(oldPath, config)));
  // In a file that has moved, or that lost an import, any name may lead elsewhere.
  const uprooted = new Set(removed.map(({ path }) => path));
  const read = (
    changes: readonly TreeChange[],
    visit: (change: TreeChange, before: string, after: string, language: Language) => void,
  ): Promise<unknown> => {
    const reading = {
      blobsOf: ({ oldBlob, blob }: TreeChange) => [oldBlob, blob],
      maxBytes: config.limits.maxFileBytes,
    };
    return withBlobs(objects, changes, reading, (change, blobs) =>
      visit(
        change,
        textOf(blobs.get(change.oldBlob)),
        textOf(blobs.get(change.blob)),
        moduleLanguage(config, change.path)!,
      ),
    );
  };
  const importing = new Set(importers.map(({ path }) => path));
  await read(edited, ({ path }, before, after, language) => {
    for (const name of touchedNames(wordsOfPath(path, config), before, after, language)) endangered.add(name);
    const unlistedImport = importing.has(path) ? language.modules!.unlistedImport : undefined;
    if (unlistedImport?.test(linesLost(before, after))) uprooted.add(path);
  });

  const suspects: Suspect[] = [];
  await read(
    importers.filter(({ path }) => endangered.size > 0 || uprooted.has(path)),
    (change, before, after, language) => {
      const { renaming } = language.modules!;
      const words = wordsOf([linesLost(after, before)], language);
      for (const [, name, alias] of renaming ? after.matchAll(renaming) : []) if (words.has(alias!)) words.add(name!);
      const atRisk = new Set([...words].filter((word) => uprooted.has(change.path) || endangered.has(word)));
      if (atRisk.size > 0) suspects.push({ ...change, isEndangered: (word) => atRisk.has(word) });
    },
  );
  return suspects;
}

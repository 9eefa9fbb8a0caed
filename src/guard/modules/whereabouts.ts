// Says what became of a module or a name, where that is plain.
import type { TreeChange } from "../../git/trees";
import { wordsIn } from "../../meaning/occurrences";
import type { Tree } from "../../syntax/tree";
import { diffLines } from "../../text/lines";
import type { Found } from "./resolve";
import type { Snapshot } from "./snapshot";

/** The repository as one side has it and as it is merged, and what differs. */
export interface Transition {
  readonly before: Snapshot;
  readonly after: Snapshot;
  readonly changes: readonly TreeChange[];
}

export const pathAfter = ({ changes }: Transition, path: string): string =>
  changes.find(({ oldPath }) => oldPath === path)?.path ?? path;

export const pathBefore = ({ changes }: Transition, path: string): string =>
  changes.find((change) => change.path === path)?.oldPath ?? path;

const defines = (tree: Tree | undefined, name: string): boolean =>
  (tree?.language.modules!.exported(tree, name).definitions?.length ?? 0) > 0;

/** The one new export that stands in the place of a definition, in a line that is otherwise as it was. */
async function newName(
  transition: Transition,
  name: string,
  { path, tokens }: NonNullable<Found["definition"]>,
): Promise<string | undefined> {
  const [before, after] = [
    await transition.before.tree(path),
    await transition.after.tree(pathAfter(transition, path)),
  ];
  if (!before || !after) return undefined;
  const { line } = tokens[0]!;
  const hunk = diffLines(before.source.lines, after.source.lines).find(({ from, to }) => from <= line && line < to);
  const heirs = after.source.lines.slice(hunk?.otherFrom ?? 0, hunk?.otherTo ?? 0).flatMap((text) =>
    wordsIn(text, after.language.scopes!)
      .map(([word]) => word)
      .filter(
        (word) =>
          text.replace(word, name) === before.source.lines[line] && defines(after, word) && !defines(before, word),
      ),
  );
  return new Set(heirs).size === 1 ? heirs[0] : undefined;
}

/** The one changed file that has come to define a name. */
async function newHome({ before, after, changes }: Transition, name: string): Promise<string | undefined> {
  const homes: string[] = [];
  for (const { path, oldPath, blob } of changes) {
    if (!blob || !after.isModule(path) || !(await after.text(path)).includes(name)) continue;
    if (defines(await after.tree(path), name) && !defines(await before.tree(oldPath), name)) homes.push(path);
  }
  return homes.length === 1 ? homes[0] : undefined;
}

/** What the other side did to a name that `found` was, as a clause with that side for its subject. */
export async function fateOfName(
  transition: Transition,
  name: string,
  { definition, path: module }: Found,
): Promise<string> {
  const renamed = definition && (await newName(transition, name, definition));
  if (renamed) return `renamed it to \`${renamed}\``;
  const home = await newHome(transition, name);
  if (home) return `moved it to ${home}`;
  const path = definition && pathAfter(transition, definition.path);
  const tree = path === undefined ? undefined : await transition.after.tree(path);
  if (defines(tree, name) && definition!.path === module) return "removed the import that gave it";
  if (defines(tree, name)) return `left it to be imported from ${path}`;
  return tree?.root.hasToken(
    name,
    ({ kind, field }) => kind === definition!.tokens[0]!.kind && field === definition!.tokens[0]!.field,
  )
    ? "no longer exports it"
    : "removed it";
}

/** The same for a module that `importer` no longer finds. */
export function fateOfModule(transition: Transition, path: string, importer: string): string {
  const now = pathAfter(transition, path);
  if (now !== path) return `moved it to ${now}`;
  if (!transition.after.has(path)) return "deleted it";
  const from = pathBefore(transition, importer);
  return from === importer ? "put it out of reach" : `moved ${from} to ${importer}`;
}

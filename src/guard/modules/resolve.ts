// Follows a reference through the imports and exports of one version of the repository.
import { type FileList, type ModuleReference, type Modules, type Origin, UNSURE } from "../../language/modules";
import type { SyntaxNode } from "../../syntax/node";
import type { Snapshot } from "./snapshot";

export interface Found {
  /** The file that the reference names: the module itself, or the first one on the way to the name. */
  readonly path: string;
  /** Present if what was found is a module: its name, as written in `importer`. */
  readonly module?: { readonly name: string; readonly importer: string };
  readonly definition?: { readonly path: string; readonly tokens: readonly SyntaxNode[] };
  readonly owner?: string | undefined;
}

export interface Resolution {
  readonly found: Found | undefined;
  /** The places that may have it, but do not show it. With none, and nothing found, it is surely missing. */
  readonly doubts: ReadonlySet<string>;
}

function without(files: FileList, left: string): FileList {
  return {
    has: (path) => path !== left && files.has(path),
    hasFolder: (path) => files.hasFolder(path),
    endingIn: (tail) => files.endingIn(tail).filter((path) => path !== left),
  };
}

class Search {
  readonly doubts = new Set<string>();
  private readonly known = new Map<string, Found | undefined>();

  constructor(
    private readonly snapshot: Snapshot,
    private readonly modules: Modules,
    /** Whether to go on after a find, to learn all doubts. */
    private readonly isExhaustive: boolean,
  ) {}

  async module(name: string, importer: string, files: FileList = this.snapshot): Promise<Found | undefined> {
    const { locate, declaredName } = this.modules;
    const path = locate(name, importer, files);
    if (path === undefined) return undefined;
    if (path !== UNSURE) {
      const declared = declaredName ? declaredName(await this.snapshot.text(path)) : name;
      if (declared === name) return { path, module: { name, importer } };
      if (declared !== undefined) return this.module(name, importer, without(files, path));
    }
    this.doubts.add(name);
    return undefined;
  }

  async member(origins: readonly Origin[], name: string, importer: string): Promise<Found | undefined> {
    let first: Found | undefined;
    for (const { module, owners, name: original = name } of origins) {
      const path = (await this.module(module, importer))?.path;
      if (path === undefined) this.doubts.add(module);
      const submodule = this.modules.submodule?.(module, original);
      const found =
        (path === undefined ? undefined : await this.exportOf(path, original)) ??
        (submodule === undefined ? undefined : await this.module(submodule, importer));
      if (found && owners && !found.definition) this.doubts.add(module);
      else if (found && (!owners || owners.includes(found.owner ?? ""))) first ??= found;
      if (first && !this.isExhaustive) break;
    }
    return first;
  }

  private async exportOf(path: string, name: string): Promise<Found | undefined> {
    const key = `${path}\0${name}`;
    // The first entry ends a circle of imports.
    if (!path.endsWith("/") && !this.known.has(key))
      this.known.set(key, undefined).set(key, await this.read(path, name));
    return this.known.get(key);
  }

  private async read(path: string, name: string): Promise<Found | undefined> {
    const tree = await this.snapshot.tree(path);
    const {
      isCertain,
      definitions = [],
      owner,
      origins = [],
      isOpen,
    } = tree?.language.modules!.exported(tree, name) ?? { isOpen: true };
    if (definitions.length > 0) return { path, definition: { path, tokens: definitions }, owner };
    const passedOn = await this.member(origins, name, path);
    if (passedOn) return passedOn.module ? passedOn : { ...passedOn, path };
    if (isCertain) return { path };
    if (isOpen || (tree!.errors.length > 0 && tree!.source.text.includes(name)))
      this.doubts.add(this.snapshot.blobs.get(path)!);
    return undefined;
  }
}

export async function resolve(
  snapshot: Snapshot,
  modules: Modules,
  importer: string,
  { origins, names: [name, ...members] }: Pick<ModuleReference, "origins" | "names">,
  isExhaustive = false,
): Promise<Resolution> {
  const search = new Search(snapshot, modules, isExhaustive);
  let found = await (name === undefined
    ? search.module(origins[0]!.module, importer)
    : search.member(origins, name, importer));
  for (const member of members) {
    // The members of anything but a module are not known. If a link is missing, its own reference says so.
    if (!found?.module) return { found: undefined, doubts: new Set([member]) };
    search.doubts.clear();
    found = await search.member([{ module: found.module.name }], member, found.module.importer);
  }
  return { found, doubts: search.doubts };
}

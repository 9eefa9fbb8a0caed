import { posix } from "node:path";
import type { Config } from "../../config/config";
import { LimitError } from "../../errors";
import type { TreeChange } from "../../git/trees";
import type { FileList } from "../../language/modules";
import type { Language } from "../../language/profile";
import { Budget } from "../../limits";
import { detectLanguage } from "../../syntax/detect";
import { loadParser } from "../../syntax/parser";
import type { Tree } from "../../syntax/tree";
import { groupBy } from "../../text/sequence";
import { textOf, type Verification } from "../verification";

/** The language of a path, if it describes its modules. */
export function moduleLanguage({ languages }: Config, path: string, text = ""): Language | undefined {
  const language = detectLanguage(languages, path, text);
  return language?.modules && language;
}

/** Reads and parses each blob once, for all versions of the repository. */
export class Reader {
  private readonly texts = new Map<string, string>();
  private readonly trees = new Map<Language, Map<string, Tree | undefined>>();

  constructor(readonly verification: Verification) {}

  async text(blob: string): Promise<string> {
    if (!this.texts.has(blob)) this.texts.set(blob, textOf(await this.verification.objects.content(blob)));
    return this.texts.get(blob)!;
  }

  /** Undefined for a file in another language, or past a limit. */
  async parse(path: string, text: string): Promise<Tree | undefined> {
    const { config } = this.verification;
    const language = moduleLanguage(config, path, text);
    if (!language || text.length > config.limits.maxFileBytes) return undefined;
    const trees = this.trees.get(language) ?? this.trees.set(language, new Map()).get(language)!;
    try {
      if (!trees.has(text)) trees.set(text, (await loadParser(language)).parse(text, new Budget(config.limits)));
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      trees.set(text, undefined);
    }
    return trees.get(text);
  }
}

/** One version of the repository. A file is read when it is first asked for. */
export class Snapshot implements FileList {
  private folders?: Set<string>;
  private byName?: Map<string, string[]>;

  constructor(
    private readonly reader: Reader,
    readonly blobs: ReadonlyMap<string, string>,
    private readonly edit = (_path: string, text: string): string => text,
  ) {}

  /** The version from which these changes lead to this one. */
  before(changes: readonly TreeChange[]): Snapshot {
    const blobs = new Map(this.blobs);
    for (const { path } of changes) blobs.delete(path);
    for (const { oldPath, oldBlob } of changes) if (oldBlob) blobs.set(oldPath, oldBlob);
    return new Snapshot(this.reader, blobs);
  }

  has(path: string): boolean {
    return this.blobs.has(path);
  }

  hasFolder(path: string): boolean {
    if (!this.folders) {
      this.folders = new Set([...this.blobs.keys()].map(posix.dirname));
      for (const folder of this.folders) this.folders.add(posix.dirname(folder));
    }
    return this.folders.has(path);
  }

  endingIn(tail: string): string[] {
    this.byName ??= groupBy(this.blobs.keys(), (path) => posix.basename(path));
    return (this.byName.get(posix.basename(tail)) ?? []).filter((path) => `/${path}`.endsWith(`/${tail}`));
  }

  isModule(path: string): boolean {
    return moduleLanguage(this.reader.verification.config, path) !== undefined;
  }

  /** Empty for a path that is not there. */
  async text(path: string): Promise<string> {
    const blob = this.blobs.get(path);
    return blob === undefined ? "" : this.edit(path, await this.reader.text(blob));
  }

  async tree(path: string): Promise<Tree | undefined> {
    return this.has(path) ? this.reader.parse(path, await this.text(path)) : undefined;
  }
}

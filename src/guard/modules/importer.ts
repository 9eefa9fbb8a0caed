// Judges what one side newly takes from other modules in one file.
import type { ModuleReference, Modules } from "../../language/modules";
import type { RuleInfo } from "../../language/rule";
import type { Call, Calls } from "../../language/scopes";
import { soleSignature } from "../../meaning/calls";
import type { SyntaxNode } from "../../syntax/node";
import type { Tree } from "../../syntax/tree";
import { splitLines } from "../../text/source";
import { compareCalls } from "../../verify/meaning/calls";
import { IMPORTED_CALL_MISMATCH, MISSING_EXPORT, MISSING_MODULE } from "../../verify/catalogue";
import { otherSide, type Side } from "../../versions";
import { type Found, resolve } from "./resolve";
import type { Snapshot } from "./snapshot";
import type { Suspect } from "./suspects";
import { fateOfModule, fateOfName, pathBefore, type Transition } from "./whereabouts";

export interface ImportFault {
  readonly rule: RuleInfo;
  readonly message: string;
  /** In the merged file. */
  readonly token: SyntaxNode;
  /** The same in the version of the side that wrote it, and what it stood for there. */
  readonly written: { readonly path: string; readonly token: SyntaxNode; readonly found: Found };
  /** It may well run, as a call with too few arguments does in some languages. */
  readonly isDoubt?: boolean;
}

/** From the side that wrote the imports to the merge. */
export interface Direction extends Transition {
  readonly side: Side;
  readonly other: Snapshot;
}

/** Equal for references that ask for the same thing, in any version of a file. */
const keyOf = ({ origins, names, qualifier }: ModuleReference): string =>
  JSON.stringify([qualifier === undefined ? origins[0]!.module : { qualifier }, names]);

const spellingOf = (call: Call | undefined): string | undefined => call?.node.text.replace(/\s/g, "");

export class ImporterCheck {
  private readonly modules: Modules;
  private readonly calls: Calls | undefined;
  private readonly ownPath: string;
  private readonly known = new Map<Tree, ModuleReference[]>();

  constructor(
    private readonly direction: Direction,
    private readonly file: Suspect,
    private readonly tree: Tree,
  ) {
    this.modules = tree.language.modules!;
    this.calls = tree.language.scopes!.calls;
    this.ownPath = pathBefore(direction, file.path);
  }

  async faults(): Promise<ImportFault[]> {
    const { direction, file } = this;
    const isAtRisk = ({ origins, names, token }: ModuleReference): boolean => {
      const isOfModule = names.length === 0 || names[0] === this.modules.defaultName;
      return [token.text, ...names, ...(isOfModule ? origins[0]!.module.split(/[^\p{L}\p{N}_]+/u) : [])].some(
        file.isEndangered,
      );
    };
    const oldLines = new Set(splitLines(await direction.other.text(file.oldPath)));
    const isRewritten = ({ token }: ModuleReference): boolean => !oldLines.has(token.source.lines[token.line]!);
    const faults = new Map<string, ImportFault>();
    const references = this.modules.references(this.tree, file.isEndangered);
    for (const reference of references.filter(isAtRisk).filter(isRewritten)) {
      const fault = faults.has(keyOf(reference)) ? undefined : await this.check(reference);
      if (fault) faults.set(keyOf(reference), fault);
    }
    // One report says it for every way in which a file reaches the same thing.
    return [...new Map([...faults.values()].reverse().map((fault) => [fault.message, fault])).values()].reverse();
  }

  private async referencesIn(snapshot: Snapshot, path: string): Promise<ModuleReference[]> {
    const tree = await snapshot.tree(path);
    if (!tree) return [];
    if (!this.known.has(tree)) this.known.set(tree, tree.language.modules!.references(tree, this.file.isEndangered));
    return this.known.get(tree)!;
  }

  /** The same reference in the side that wrote it. There is none if the other side has it too: that side answers for it. */
  private async original(reference: ModuleReference, byCall: boolean): Promise<ModuleReference | undefined> {
    const identityOf = (one: ModuleReference): string =>
      keyOf(one) + (byCall ? spellingOf(this.calls!.call(one.token)) : "");
    const identity = identityOf(reference);
    const sameIn = async (snapshot: Snapshot, path: string): Promise<ModuleReference | undefined> =>
      (await this.referencesIn(snapshot, path)).find((one) => identityOf(one) === identity);
    const { before, other } = this.direction;
    return (await sameIn(other, this.file.oldPath)) ? undefined : sameIn(before, this.ownPath);
  }

  private async check(reference: ModuleReference): Promise<ImportFault | undefined> {
    const { direction, modules, file } = this;
    const { token, names, qualifier } = reference;
    const isUnlisted = qualifier !== undefined;
    const now = await resolve(direction.after, modules, file.path, reference);
    const isSuspect = now.found ? now.found.definition && this.calls?.call(token) : now.doubts.size === 0 || isUnlisted;
    const original = isSuspect && (await this.original(reference, now.found !== undefined));
    if (!original) return undefined;
    const was = await resolve(direction.before, modules, this.ownPath, original, isUnlisted && !now.found);
    const { found } = was;
    if (!found || found.path.endsWith("/")) return undefined;

    const [side, other] = [direction.side, otherSide(direction.side)];
    const place = { token, written: { path: this.ownPath, token: original.token, found } };
    const name = names.at(-1)!;
    if (now.found) {
      const [before, after] = [found, now.found].map(
        ({ definition }) => definition && soleSignature(this.calls!, definition.tokens),
      );
      const call = this.calls!.call(token)!;
      const mismatch =
        before && after && compareCalls(this.calls!, { call, signature: before }, { call, signature: after });
      if (!mismatch) return undefined;
      const where = now.found.definition!.path;
      const message = `${side} calls \`${token.text}\` in ${file.path}, but ${other} changed it in ${where}: the call ${mismatch.problem}`;
      return { ...place, rule: IMPORTED_CALL_MISMATCH, message, isDoubt: mismatch.isDoubt };
    }
    if (found.module) {
      if (await this.isSuppliedElsewhere(found)) return undefined;
      const message = `${side} imports ${found.path} in ${file.path}, but ${other} ${fateOfModule(direction, found.path, file.path)}`;
      return { ...place, rule: MISSING_MODULE, message };
    }
    // Had a module outside the repository defined the name too, that side would not have compiled.
    if (isUnlisted && (!found.definition || [...now.doubts].some((doubt) => !was.doubts.has(doubt)))) return undefined;
    const fate = await fateOfName(direction, name, found);
    return {
      ...place,
      rule: MISSING_EXPORT,
      message: `${side} uses \`${name}\` of ${found.path} in ${file.path}, but ${other} ${fate}`,
    };
  }

  /** Whether the other side itself goes on importing a module that it deleted: it is generated or installed now. */
  private async isSuppliedElsewhere({ module }: Found): Promise<boolean> {
    const { other, changes } = this.direction;
    for (const { path: importer } of changes.filter((change) => other.isModule(change.path))) {
      const text = await other.text(importer);
      if (!text.includes(module!.name)) continue;
      const isIt = ({ origins, names }: ModuleReference): boolean =>
        names.length === 0 && origins[0]!.module === module!.name;
      const imports = (await this.referencesIn(other, importer)).some(isIt);
      if (imports && this.modules.locate(module!.name, importer, other) === undefined) return true;
    }
    return false;
  }
}

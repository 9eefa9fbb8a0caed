import type { RuleFault, RuleInfo } from "../../language/rule";
import { optionalBlockOf } from "../../meaning/flow";
import { isUse, type Names, namesOf } from "../../meaning/names";
import type { Binding, Use } from "../../meaning/occurrences";
import { picks } from "../../meaning/selector";
import { otherSide, type Side, SIDES } from "../../versions";
import type { Origins } from "../origins";
import { textOf } from "../provenance";
import { findCallMismatch } from "./calls";
import { renamedTo } from "./renames";
import { ASSIGNED_CONSTANT, CALL_MISMATCH, CAPTURED_NAME, EARLY_USE, UNBOUND_NAME } from "./rules";

const lineNumberOf = ({ token }: Binding): number => token.source.numberOf(token.line);

/** A use and the variable that it refers to, in one version. */
export interface Reference {
  readonly names: Names;
  readonly use: Use;
  readonly bindings: readonly Binding[];
}

function referenceAt(names: Names, name: string, offset: number | undefined): Reference | undefined {
  const use = offset === undefined ? undefined : names.at(name, offset);
  return isUse(use) ? { names, use, bindings: names.resolve(use) } : undefined;
}

function referenceByLines(origins: Origins, side: Side, { name, start }: Use): Reference | undefined {
  const offset = origins.offsetIn(side, start);
  return offset === undefined ? undefined : referenceAt(namesOf(origins.tree(side)), name, offset);
}

function referenceByTrees(origins: Origins, side: Side, { name, start, token }: Use): Reference | undefined {
  const partner = origins.matching(side).partner(token);
  return referenceAt(namesOf(origins.tree(side)), name, partner && partner.start + start - token.start);
}

/** What is wrong with a use of the merged text, if it means something else there than in every side that has it. */
export function checkUse(origins: Origins, use: Use): RuleFault | undefined {
  const names = namesOf(origins.merged);
  const now = { names, use, bindings: names.resolve(use) };
  const faults: RuleFault[] = [];
  // Lines raise the suspicion, and the matcher may clear it.
  for (const trace of [referenceByLines, referenceByTrees]) {
    for (const side of SIDES) {
      const was = trace(origins, side, use);
      const fault = was && new UseCheck(origins, side, was, now).fault();
      if (was && !fault) return undefined;
      if (fault) faults.push(fault);
    }
  }
  return faults[0];
}

/** Whether a binding that always runs stands before a use. */
function isSurelyBound({ names, use, bindings }: Reference): boolean {
  const runsFirst = ({ token, start }: Binding): boolean =>
    start < use.start && (optionalBlockOf(names.tree, token)?.contains(use.token) ?? true);
  return bindings.some((one) => one.binder.visible !== "once-run" || !names.runsInPlace(use, one) || runsFirst(one));
}

/** Whether a line names a module, rather than one inside or around it. */
function namesWhole(line: string, module: string): boolean {
  const at = line.indexOf(module);
  return at > 0 && /\s/.test(line[at - 1]!) && !/^\W{0,2}[^\W_]/.test(line.slice(at + module.length));
}

/** Holds one use of the merged text against the same use in the side that wrote it. */
class UseCheck {
  private readonly other: Side;

  constructor(
    private readonly origins: Origins,
    private readonly side: Side,
    private readonly was: Reference,
    private readonly now: Reference,
  ) {
    this.other = otherSide(side);
  }

  fault(): RuleFault | undefined {
    const { was, now } = this;
    if (now.bindings.length === 0) return was.bindings.length > 0 ? this.unbound() : this.renamedElsewhere();
    if (now.use.role === "use" && !this.isSameVariable()) return this.captured();
    return was.bindings.length > 0 ? (this.overwritten() ?? this.early() ?? this.reshaped()) : undefined;
  }

  /** `deed` is what the other side did, and `cause` the binding that it did it to, in either version. */
  private report(rule: RuleInfo, deed: string, cause: Binding, isDoubt = false, verb = "uses"): RuleFault {
    const { start, end, name } = this.now.use;
    const { source } = this.origins.merged;
    const line =
      cause.token.source === source
        ? cause.token.line
        : this.origins.provenance.toSide[this.side].projectBack(cause.token.line);
    const message = `${this.side} ${verb} \`${name}\`, ${deed}`;
    return { rule, start, end, message, isDoubt, cause: { side: this.other, line } };
  }

  private isKeptBinding({ start }: Binding): boolean {
    const own = this.origins.offsetIn(this.side, start);
    return this.was.bindings.some((binding) => binding.start === own);
  }

  private isSameVariable(): boolean {
    const [was, now] = [this.was.bindings[0], this.now.bindings[0]!];
    // A name from outside the file may well have become one of its own, as when an import lists it now, or a class
    // overrides it.
    if (!was) return !now.scope.parent || now.binder.from !== undefined || this.now.names.isMember(now);
    if (this.now.bindings.some((binding) => this.isKeptBinding(binding))) return true;
    if (was.binder.from && now.binder.from) return true;
    return this.origins.isSame(this.side, was.scope, now.scope);
  }

  /** Whether the other side did the same to a use of its own, which shows that it meant to. */
  private hasPrecedent(): boolean {
    const { origins, side, other, was, now } = this;
    const [binding] = now.bindings;
    const isLocal = was.bindings[0]?.scope.parent !== undefined && now.use.role === "use";
    return now.names.occurrences(now.use.name, binding?.scope).some((use) => {
      if (!isUse(use) || use === now.use || (use.role === "use") !== (now.use.role === "use")) return false;
      if (now.names.resolve(use)[0] !== binding || origins.offsetIn(other, use.start) === undefined) return false;
      if (!binding && !isLocal) return true;
      const before = referenceByLines(origins, side, use) ?? referenceByTrees(origins, side, use);
      return before !== undefined && before.bindings[0] === was.bindings[0];
    });
  }

  private unbound(): RuleFault | undefined {
    const { origins, side, other, was, now } = this;
    const { predefined, wildcards, sharesTopLevel, canonical } = now.names.scopes;
    const binding = was.bindings[0]!;
    if (this.hasPrecedent() || (!binding.scope.parent && predefined?.test(binding.name))) return undefined;
    const isShared = typeof sharesTopLevel === "boolean" ? sharesTopLevel : picks(sharesTopLevel, binding.token);
    const later = now.names.bindingBelow(now.use);
    if (later) {
      const deed = `which through the changes of ${other} is not declared until line ${lineNumberOf(later)}`;
      return this.report(EARLY_USE, deed, binding, !later.scope.parent && isShared);
    }
    if (was.bindings.some(({ start }) => origins.offsetFrom(side, start) !== undefined) && binding.scope.parent)
      return this.report(UNBOUND_NAME, `which ${other} put out of its reach`, binding, now.use.role !== "use");

    const newName = renamedTo(origins, side, binding);
    if (newName !== undefined && canonical && canonical(newName) === canonical(binding.name)) return undefined;
    const { source } = origins.merged;
    const opensMore = origins.provenance.toSide[side].hunks.some((hunk) => wildcards?.test(textOf(source, hunk)));
    const isDefinition = !binding.scope.parent && !binding.binder.from;
    // What a file does not show may still hold the name: a base class, the package, an import of everything.
    const from = binding.binder.from?.(binding.token);
    const mayBeElsewhere =
      was.names.isMember(binding) ||
      (isDefinition && (isShared || wildcards?.test(source.text))) ||
      (from !== undefined && source.lines.some((line) => wildcards?.test(line) && namesWhole(line, from)));
    const isDoubt = now.use.role === "member" || (newName === undefined && (opensMore || mayBeElsewhere));
    const deed = newName === undefined ? "removed" : `renamed to \`${newName}\``;
    return this.report(UNBOUND_NAME, `which ${other} ${deed}`, binding, isDoubt);
  }

  /** A name that is bound in another file, and that the other side replaced wherever it stood. */
  private renamedElsewhere(): RuleFault | undefined {
    const { origins, side, other, was, now } = this;
    const { name, start, end } = now.use;
    if (namesOf(origins.tree(other)).occurrences(name).length > 0) return undefined;
    const replaced = was.names.occurrences(name).flatMap((use) => renamedTo(origins, side, use) ?? []);
    if (replaced.length < 2 || new Set(replaced).size > 1) return undefined;
    const message = `${side} uses \`${name}\`, which ${other} replaced with \`${replaced[0]}\` throughout`;
    return { rule: UNBOUND_NAME, start, end, message, isDoubt: true };
  }

  private captured(): RuleFault | undefined {
    if (this.hasPrecedent()) return undefined;
    const { origins, side, other, was, now } = this;
    const binding = now.names.reaching(now.use, now.bindings) ?? now.bindings[0]!;
    const isNew = origins.offsetIn(side, binding.start) === undefined;
    const isOldOneGone =
      was.bindings.length > 0 && was.bindings.every(({ start }) => origins.offsetFrom(side, start) === undefined);
    const deed = `which through the changes of ${other} now means the one on line ${lineNumberOf(binding)}`;
    // If one binding went and another came, the other side may have moved and edited it.
    const isDoubt = isNew && isOldOneGone;
    return this.report(CAPTURED_NAME, deed, isNew ? binding : (was.bindings[0] ?? binding), isDoubt);
  }

  /** Both sides brought in this name, each for a value of its own. */
  private overwritten(): RuleFault | undefined {
    const { origins, side, other, was, now } = this;
    const [meant, found] = [was.names.reaching(was.use, was.bindings), now.names.reaching(now.use, now.bindings)];
    if (!meant || !found || found.binder.again !== "replaces" || now.use.role !== "use") return undefined;
    const { toBase } = origins.provenance.inputs;
    const isNew = ({ token }: Binding): boolean => toBase[side].at(token.line) === undefined;
    const isRival =
      origins.offsetIn(side, found.start) === undefined && origins.offsetFrom(side, meant.start) !== undefined;
    if (!isRival || !was.bindings.every(isNew) || meant.declaration.hash === found.declaration.hash) return undefined;
    const [from, rivalFrom] = [meant, found].map(({ binder, token }) => binder.from?.(token));
    if (from !== undefined && from === rivalFrom) return undefined;
    const base = namesOf(origins.provenance.inputs.tree("base"));
    const { from: first, to } = toBase[side].project(meant.scope.line, meant.scope.lastLine);
    const stretch = { start: base.tree.source.lineStart(first), end: base.tree.source.lineStart(to) };
    if (base.occurrences(meant.name, stretch).some(({ role }) => role === "binding")) return undefined;
    const deed = `which ${other} binds to something else on line ${lineNumberOf(found)}`;
    return this.report(CAPTURED_NAME, deed, found, from !== undefined);
  }

  private early(): RuleFault | undefined {
    const { other, was, now } = this;
    const binding = now.bindings[0]!;
    if (now.use.role === "member") return undefined;
    if (was.names.reaching(was.use, was.bindings) && !now.names.reaching(now.use, now.bindings)) {
      const deed = `which through the changes of ${other} has no value until line ${lineNumberOf(binding)}`;
      return this.report(EARLY_USE, deed, was.bindings[0]!);
    }
    if (!isSurelyBound(was) || isSurelyBound(now) || this.hasUnsurePrecedent()) return undefined;
    return this.report(EARLY_USE, `which through the changes of ${other} may have no value yet`, binding, true);
  }

  /** Whether the other side itself counts on a value that only some branches give. */
  private hasUnsurePrecedent(): boolean {
    const { names, bindings, use: own } = this.now;
    const isTheirs = (use: Use): boolean => use !== own && this.origins.offsetIn(this.other, use.start) !== undefined;
    return names.usesOf(bindings[0]!).some((use) => isTheirs(use) && !isSurelyBound({ names, use, bindings }));
  }

  private reshaped(): RuleFault | undefined {
    const { other, was, now } = this;
    const binding = now.bindings[0]!;
    const isConstant = ({ bindings }: Reference): boolean => bindings.every(({ binder }) => binder.isConstant);
    if (picks(now.names.scopes.writes, now.use.token) && isConstant(now) && !isConstant(was))
      return this.report(ASSIGNED_CONSTANT, `which ${other} made constant`, binding, false, "assigns to");
    const mismatch = findCallMismatch(was, now);
    if (!mismatch) return undefined;
    const deed = `which ${other} changed: the call ${mismatch.problem}`;
    return this.report(CALL_MISMATCH, deed, binding, mismatch.isDoubt || now.use.role === "member", "calls");
  }
}

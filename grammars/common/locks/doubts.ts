// What a lock file does not show: the manifest, and what each package asks of the packages that it needs.
import { otherSide, type Side, SIDES, type Versions } from "../../../src/versions";
import type { Lock, LockFormat, Need, Package } from "./lock";

const byId = ({ packages }: Lock): Map<string, Package> => new Map(packages.map((one) => [one.id, one]));
const targetsOf = ({ targets }: Need): string => targets.map(({ id }) => id).join();
const settingsOf = ({ settings }: Lock): string => settings.map((node) => node?.text.replace(/\s/g, "")).join();

/** The needs that a side brought in, with the package that has each. */
function newNeeds(base: Lock, side: Lock): { owner: Package; need: Need }[] {
  const old = byId(base);
  return side.packages.flatMap((owner) => {
    const known = new Set(old.get(owner.id)?.needs.map(({ name }) => name));
    return owner.needs.flatMap((need) => (known.has(need.name) ? [] : { owner, need }));
  });
}

function doubtAboutNeeds(result: Lock, locks: Versions<Lock>, side: Side): string | undefined {
  const merged = byId(result);
  const added = newNeeds(locks.base, locks[side]).filter(({ owner }) => merged.has(owner.id));
  for (const { owner, need } of added) {
    const now = merged.get(owner.id)!.needs.find(({ name }) => name === need.name);
    if (now && targetsOf(now) !== targetsOf(need))
      return `${side} locked \`${owner.id}\` with \`${targetsOf(need)}\`, which ${otherSide(side)} replaced`;
  }
  // A package lists fewer needs once nothing asks for one of its features, and a new need may ask for that again.
  const reached = new Set(added.flatMap(({ need }) => need.targets));
  for (const one of reached) {
    if (!one.isOwn && (merged.get(one.id)?.needs.length ?? Infinity) < one.needs.length)
      return `${side} makes new use of \`${one.id}\`, of which ${otherSide(side)} turned a part off`;
    for (const { targets } of one.needs) for (const target of targets) reached.add(target);
  }
  return undefined;
}

/** Why the tool might refuse a merged lock file in which every reference resolves. */
export function findDoubt(result: Lock, locks: Versions<Lock>, { statesVersions }: LockFormat): string | undefined {
  if (settingsOf(locks.ours) !== settingsOf(locks.theirs))
    return "the sides locked their packages under different manifests or settings";
  return statesVersions ? undefined : SIDES.map((side) => doubtAboutNeeds(result, locks, side)).find(Boolean);
}

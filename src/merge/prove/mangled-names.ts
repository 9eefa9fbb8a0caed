// A minifier deals out short names afresh at each run, so the same letter may mean another thing on each side.
import { diffLines } from "../../text/lines";
import { alignSequences } from "../../text/sequence";
import type { Language } from "../../language/profile";
import { isMinified, piecesOf } from "../../syntax/minified";
import type { Source } from "../../text/source";
import { eachSide, otherSide, SIDES, type Versions } from "../../versions";

/** A name of one or two characters that is no property. */
const SHORT_NAME = /(?<![\w$.])(?!(?:if|in|of|do)\b)[A-Za-z_$][\w$]?(?![\w$])/g;
const STRING = /"(?:\\.|[^\\"])*"|'(?:\\.|[^\\'])*'/g;

const namesIn = (piece: string): string[] => piece.replace(STRING, "").match(SHORT_NAME) ?? [];
const shapeOf = (piece: string): string => piece.replace(SHORT_NAME, "_");

/** What a side did with short names, by the places of the base's pieces. */
interface NameChanges {
  /** In pieces that are otherwise as they were: each old name and the new one in its stead. */
  readonly renamed: Map<number, (readonly [string, string])[]>;
  /** The names in all other new code. */
  readonly written: Map<number, Set<string>>;
}

function nameChanges(was: readonly string[], is: readonly string[]): NameChanges {
  const changes: NameChanges = { renamed: new Map(), written: new Map() };
  for (const { from, to, otherFrom, otherTo } of diffLines(was, is)) {
    const [old, now] = [was.slice(from, to), is.slice(otherFrom, otherTo)];
    const partners = alignSequences(now.map(shapeOf), old.map(shapeOf));
    let place = from;
    now.forEach((piece, index) => {
      const names = namesIn(piece);
      if (partners[index]! < 0) {
        const written = changes.written.get(place) ?? new Set();
        changes.written.set(place, written);
        for (const name of names) written.add(name);
        return;
      }
      place = from + partners[index]!;
      changes.renamed.set(
        place,
        namesIn(was[place]!).map((name, at) => [name, names[at]!]),
      );
      place++;
    });
  }
  return changes;
}

/** A name of new code that the other side changed, or brought in, where it last occurs above that code. */
function clashingName(base: readonly string[], { written }: NameChanges, { renamed }: NameChanges): string | undefined {
  const soundUpTo = new Map<string, number>();
  for (const [place, names] of renamed.size > 0 ? written : []) {
    for (const name of names) {
      for (let at = place; at > (soundUpTo.get(name) ?? -1); at--) {
        const pairs = renamed.get(at)?.filter((pair) => pair.includes(name));
        if (pairs?.some(([before, after]) => before !== after)) return name;
        if (at < place && base[at]!.includes(name) && namesIn(base[at]!).includes(name)) break;
      }
      soundUpTo.set(name, place);
    }
  }
  return undefined;
}

/** Says so if the new minified code of one side has a name that the other side's minifier dealt out differently. */
export function findMangledName(sources: Versions<Source>, { isMinifiable }: Language): string | undefined {
  if (!isMinifiable || !isMinified(sources.base)) return undefined;
  const base = piecesOf(sources.base);
  const changes = eachSide((side) => nameChanges(base, piecesOf(sources[side])));
  for (const user of SIDES) {
    const name = clashingName(base, changes[user], changes[otherSide(user)]);
    if (name)
      return `${user} uses \`${name}\`, which means something else in ${otherSide(user)}; minify the merged source again`;
  }
  return undefined;
}

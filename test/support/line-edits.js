// Seeded texts and edits in which lines repeat and move, so that diff algorithms disagree.

export function randomFrom(seed) {
  let state = seed * 2654435761 + 1;
  return (below) => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

const COMMON = ["", "", "}", "}", "    flush()", "    check()", "    return"];

/** `rarity` is how many lines in ten occur only once. */
export function textMaker(random, rarity) {
  let serial = 0;
  const line = () => (random(10) < rarity ? `    step(${serial++})` : COMMON[random(COMMON.length)]);
  const lines = (count) => Array.from({ length: count }, line);
  const edits = [
    (all, at) => all.splice(at, 0, ...lines(1 + random(5))),
    (all, at) => all.splice(at, 1 + random(5)),
    (all, at) => all.splice(at, 1 + random(3), ...lines(1 + random(3))),
    (all, at) => all.splice(random(all.length), 0, ...all.splice(at, 1 + random(6))),
    (all, at) => all.splice(random(all.length), 0, ...all.slice(at, at + 1 + random(9))),
    (all, at) => all.splice(at, 1, `${all[at] ?? ""} `),
  ];
  const edited = (text) => {
    const all = text.split("\n");
    for (let left = 1 + random(3); left > 0; left--) edits[random(edits.length)](all, random(all.length + 1));
    return all.join("\n");
  };
  return { text: (count) => `${lines(count).join("\n")}\n`, edited };
}

export function threeVersions(random, mostLines = 60) {
  const { text, edited } = textMaker(random, 2 + random(8));
  const base = text(4 + random(mostLines));
  const lineEnd = random(8) === 0 ? "\r\n" : "\n";
  const [ours, theirs] = [edited(base), edited(base)].map((side) => side.replaceAll("\n", lineEnd));
  return { base: base.replaceAll("\n", lineEnd), ours, theirs };
}

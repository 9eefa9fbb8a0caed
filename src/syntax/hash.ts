// Two independent 32-bit lanes, folded into the 53 bits that a number holds exactly.
const LOW_PRIME = 0x9e3779b1;
const HIGH_PRIME = 0x5f356495;
const LANE = 2 ** 32;

let low = 0;
let high = 0;

function mix(value: number): void {
  low = Math.imul(low ^ value, LOW_PRIME);
  low ^= low >>> 15;
  high = Math.imul(high ^ value, HIGH_PRIME);
  high ^= high >>> 13;
}

const kindSeeds = new Map<string, readonly [number, number]>();

function begin(kind: string): void {
  let seeds = kindSeeds.get(kind);
  if (!seeds) {
    low = 0x811c9dc5;
    high = 0x41c6ce57;
    mixText(kind);
    kindSeeds.set(kind, (seeds = [low, high]));
  }
  low = seeds[0];
  high = seeds[1];
}

function mixText(text: string, start = 0, end = text.length): void {
  // As `mix` for each unit, which would be several times slower in a run too short to be optimised.
  const { imul } = Math;
  let a = low;
  let b = high;
  for (let index = start; index < end; index++) {
    const unit = text.charCodeAt(index);
    a = imul(a ^ unit, LOW_PRIME);
    a ^= a >>> 15;
    b = imul(b ^ unit, HIGH_PRIME);
    b ^= b >>> 13;
  }
  low = a;
  high = b;
  mix(~(end - start));
}

function finish(): number {
  return (high >>> 11) * LANE + (low >>> 0);
}

export function hashText(kind: string, text: string): number {
  begin(kind);
  mixText(text);
  return finish();
}

/** Only 30 bits, which make a quick key. For uses that a rare collision cannot harm. */
export function hashWord(text: string, start = 0, end = text.length): number {
  low = high = 1;
  mixText(text, start, end);
  return (low ^ high) >>> 2;
}

export function hashAll(kind: string, parts: readonly { readonly hash: number }[]): number {
  // A part may work out its hash only now, with these same lanes.
  const hashes = parts.map((part) => part.hash);
  begin(kind);
  for (let index = 0; index < hashes.length; index++) {
    mix(hashes[index]! >>> 0);
    mix(hashes[index]! / LANE);
  }
  return finish();
}

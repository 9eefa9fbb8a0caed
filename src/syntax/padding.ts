import type { Padding } from "../language/profile";

export function padded(text: string, paddings: readonly Padding[]): string {
  const parts = paddings.map(({ at, text: extra }, index) => text.slice(paddings[index - 1]?.at, at) + extra);
  return parts.join("") + text.slice(paddings.at(-1)?.at);
}

/** The place in the text itself of an offset in its padded form. The padding's own tokens come out empty. */
export function unpadded(offset: number, paddings: readonly Padding[]): number {
  return paddings.reduce((rest, { at, text }) => (rest > at ? Math.max(at, rest - text.length) : rest), offset);
}

/** Apart from the other trust settings, because the driver asks before it loads any configuration. */
export function isTurnedOff(): boolean {
  return /^(off|0)$/i.test(process.env.OFFSIDE ?? "");
}

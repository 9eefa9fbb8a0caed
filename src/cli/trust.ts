import type { MergeResult } from "../merge/result";
import { type Config, type Trust, TRUST_LEVELS } from "../config/config";
import { OffsideError } from "../errors";
import { isTurnedOff } from "./turned-off";

/** The configured trust, unless the OFFSIDE variable overrides it for this command. */
export function trustOf(config: Config): Trust | "off" {
  return isTurnedOff() ? "off" : trustWhenOn(config);
}

export function trustWhenOn(config: Config): Trust {
  const given = process.env.OFFSIDE?.toLowerCase();
  if (!given) return config.trust;
  const trust = TRUST_LEVELS.find((level) => level === given);
  if (!trust) throw new OffsideError(`OFFSIDE is "${given}"; it must be off, ${TRUST_LEVELS.join(", ")} or unset`);
  return trust;
}

export function awaitsReview({ status }: MergeResult, trust: Trust | "off"): boolean {
  return trust === "review" && (status === "resolved" || status === "repaired");
}

/** Whether a person has to look at the file before the merge goes on. */
export function stopsMerge(result: MergeResult, trust: Trust | "off"): boolean {
  return result.conflicts > 0 || awaitsReview(result, trust);
}

import type { Member } from "../../src/language/profile";
import { named } from "../common/families/family";

/** A Python package's name, spelled one way. */
export const packageName = (name: string): string => name.toLowerCase().replace(/[-_.]+/g, "-");

/** A requirement as in PEP 508. One package may be required once under each marker. */
export function requirement(text = ""): Member | undefined {
  const name = /^[a-z\d][\w.-]*(?=\s*(?:$|[[(<>=!~;@\\]))/i.exec(text)?.[0];
  const marker = /;[^\\\n]*/.exec(text)?.[0].replace(/[\s'"]/g, "") ?? "";
  return named("dependency", name && packageName(name) + marker);
}

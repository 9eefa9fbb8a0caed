const LITERAL = /^(?:-?\d+|"[^"]*"|'[^']+')$/;
/** A constructor whose arguments are all variables or wildcards. */
const CONSTRUCTOR = /^((?:\w+(?:::|\.))*[A-Z]\w*)(?:[({](?:[a-z_]\w*[, ]|\.\.,)*(?:[a-z_]\w*|\.\.)?[)}])?$/;

/**
 * The literal or constructor of which a pattern, as `spelling` gives it, takes all and nothing else. Two cases for
 * different ones cannot both match, so their order is free.
 */
export function soleCase(pattern: string): string | undefined {
  if (LITERAL.test(pattern)) return pattern;
  return /\b(?:true|false|null)\b/.test(pattern) ? undefined : CONSTRUCTOR.exec(pattern)?.[1];
}

/**
 * What `driver --into` adds to its exit status. Node itself exits with 0 on an empty script and with 1 on a crash, so the
 * stored line cannot take those for answers.
 */
export const ANSWERED = 100;

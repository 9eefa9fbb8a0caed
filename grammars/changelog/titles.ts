// How the headings of releases are worded.

/** The name of a coming release that has no number yet. */
export const UNRELEASED = "Unreleased";

const VERSION = String.raw`v?(\d+(?:\.[\dx]+)+(?:[.+-]?[a-z][a-z\d]*(?:\.\d+)*)?)`;
const DATE = /\b\d{4}-\d\d-\d\d\b/;

/** The version comes first, or after one word such as "Version" or the name of the package. */
const RELEASE = new RegExp(
  String.raw`^\W{0,8}((?:changes|what's new|new) (?:in|for) |[\w@/.-]+[ @]\W?)??${VERSION}`,
  "i",
);
const PLAIN_RELEASE = new RegExp(
  String.raw`^(?:(?:version |release )?${VERSION}(?:\s*$|:|\s+[^\sa-z])|unreleased\W*$)`,
  "i",
);

const OPEN_TITLE = /^\W*(?:next|upcoming|master|main|head|dev|development)(?: (?:release|version|changes))?\W*$/i;
const OPEN_REMARK =
  /\b(?:unreleased|not (?:yet )?released|in (?:development|progress)|to be (?:released|decided|announced)|tb[ad]|wip)\b|\b(?:\d{4}|yyyy|xxxx)-(?:\w\w|\?\?)-(?:xx|dd|\?\?)|-snapshot\b/i;

/** A version such as `3.1.dev0` comes before its release. Some projects do publish one, and then date it. */
export const isDevelopmentVersion = (title: string): boolean =>
  /\d[.-]?dev\d*$/i.test(versionIn(title) ?? "") && !dateIn(title);

/** Whether a title, or the line below it, says that the release is still to come. */
export const saysUnreleased = (text: string): boolean => OPEN_TITLE.test(text) || OPEN_REMARK.test(text);

export const isReleaseTitle = (title = ""): boolean =>
  RELEASE.test(title) || saysUnreleased(title) || DATE.exec(title)?.index === 0;

export const isPlainReleaseTitle = (line: string): boolean => PLAIN_RELEASE.test(line.trimEnd());

export const versionIn = (title: string): string | undefined => RELEASE.exec(title)?.[2];
export const dateIn = (title: string): string | undefined => DATE.exec(title)?.[0];

/** What a release is known by. Where one file serves several packages, that includes the package. */
export function releaseName(title: string): string {
  const [, word = "", version] = RELEASE.exec(title) ?? [];
  if (version === undefined) return saysUnreleased(title) ? UNRELEASED : title;
  return /^(?:version|release|unreleased|changes|what|new)\b/i.test(word) ? version : word + version;
}

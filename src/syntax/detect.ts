import type { Language } from "../language/profile";

export function languageNamed(languages: readonly Language[], name: string): Language | undefined {
  // Attribute values cannot hold spaces, so linguist writes them as hyphens.
  const plain = (text: string): string => text.toLowerCase().replaceAll(" ", "-");
  return languages.find((language) =>
    [language.family ?? language.id, language.name, ...(language.aliases ?? [])].some(
      (known) => plain(known) === plain(name),
    ),
  );
}

function interpreterOf(text: string): string | undefined {
  const words = /^#!(.*)/.exec(text)?.[1]?.trim().split(/\s+/) ?? [];
  const programs = words.filter((word) => !/^-|=/.test(word)).map((word) => word.slice(word.lastIndexOf("/") + 1));
  return programs.find((program) => program !== "env")?.replace(/[\d.]+$/, "");
}

/** `*` stands for any part of one name. */
export function matchesEnd(pattern: string, path: string): boolean {
  const literals = pattern.split("*").map((literal) => literal.replace(/\W/g, "\\$&"));
  return path.includes(pattern.split("*")[0]!) && new RegExp(`(?:^|/)${literals.join("[^/]*")}$`).test(path);
}

/** By file name, then by extension, then by pattern. Earlier languages win. */
function byPath(languages: readonly Language[], path: string, text: string): Language | undefined {
  const plainPath = path.replaceAll("\\", "/").toLowerCase();
  const fileName = plainPath.slice(plainPath.lastIndexOf("/") + 1);
  const find = (test: (language: Language) => boolean | undefined): Language | undefined =>
    languages.find((language) => test(language) && (language.claims?.(text) ?? true));
  return (
    find((language) => language.fileNames?.some((name) => name.toLowerCase() === fileName)) ??
    find((language) => language.extensions.some((extension) => fileName.endsWith(extension))) ??
    find((language) => language.filePatterns?.some((pattern) => matchesEnd(pattern, plainPath)))
  );
}

/** The family of `format` that a file belongs to, or else the format itself. */
export function refined(format: Language, languages: readonly Language[], path: string, text: string): Language {
  const families = format.family ? [] : languages.filter(({ id, family }) => family && id === format.id);
  return byPath(families, path, text) ?? format;
}

/** Finds the format by the path or else by a shebang, and then the family within that format. */
export function detectLanguage(languages: readonly Language[], path: string, text: string): Language | undefined {
  const formats = languages.filter(({ family }) => !family);
  const interpreter = interpreterOf(text);
  const format =
    byPath(formats, path, text) ??
    (interpreter ? formats.find((language) => language.interpreters?.includes(interpreter)) : undefined);
  return format && refined(format, languages, path, text);
}

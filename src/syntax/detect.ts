import type { Language } from "../language/profile";

export function languageNamed(languages: readonly Language[], name: string): Language | undefined {
  // Attribute values cannot hold spaces, so linguist writes them as hyphens.
  const plain = (text: string): string => text.toLowerCase().replaceAll(" ", "-");
  return languages.find((language) =>
    [language.id, language.name, ...(language.aliases ?? [])].some((known) => plain(known) === plain(name)),
  );
}

function interpreterOf(text: string): string | undefined {
  const words = /^#!(.*)/.exec(text)?.[1]?.trim().split(/\s+/) ?? [];
  const programs = words.filter((word) => !/^-|=/.test(word)).map((word) => word.slice(word.lastIndexOf("/") + 1));
  return programs.find((program) => program !== "env")?.replace(/[\d.]+$/, "");
}

/** Finds the language by file name, then by extension, then by shebang. Earlier languages win. */
export function detectLanguage(languages: readonly Language[], path: string, text: string): Language | undefined {
  const fileName = path.split(/[\\/]/).pop()!.toLowerCase();
  const find = (test: (language: Language) => boolean | undefined): Language | undefined =>
    languages.find((language) => test(language) && (language.claims?.(text) ?? true));
  const byPath =
    find((language) => language.fileNames?.some((name) => name.toLowerCase() === fileName)) ??
    find((language) => language.extensions.some((extension) => fileName.endsWith(extension)));
  if (byPath) return byPath;
  const interpreter = interpreterOf(text);
  return interpreter ? languages.find((language) => language.interpreters?.includes(interpreter)) : undefined;
}

import { type Config, DEFAULT_CONFIG } from "./config";
import { OffsideError } from "../errors";
import { detectLanguage, languageNamed, refined } from "../syntax/detect";
import type { Language } from "../language/profile";

/** Enough of a file to tell its language by. */
export const DETECTION_BYTES = 64 * 1024;
/** How the stand-in for a large file begins, whatever its name says. */
export const LFS_POINTER = "version https://git-lfs.github.com/spec/";

/** What every library function needs to know about a file. */
export interface FileOptions {
  /** Names the file in findings, and decides its language and which overrides apply. */
  readonly path: string;
  /** A language id or name, instead of detection. */
  readonly language?: string | undefined;
  readonly config?: Config | undefined;
}

export function languageFor(
  { path, language, config = DEFAULT_CONFIG }: FileOptions,
  text: string,
): Language | undefined {
  if (language === undefined) return detectLanguage(config.languages, path, text);
  const named = languageNamed(config.languages, language);
  if (!named) throw new OffsideError(`"${language}" is not a language that offside knows; see \`offside languages\``);
  return refined(named, config.languages, path, text);
}

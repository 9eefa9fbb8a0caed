import { describedLanguage } from "../../grammars/common/outline/described";
import type { Language } from "../language/profile";
import type { Setting } from "./shape";

// A configuration may come with a pull request, so it must not be able to make the reading of a token slow.
const MOST_ENTRIES = 64;
const LONGEST_MARKER = 32;

const WORD = /^[\p{L}_][\p{L}\p{N}_]*$/u;
const SYMBOLS = /^[-+*/%<>=!&|^~?:.@$\\]+$/;

function listOf<T>(setting: Setting, read: (item: Setting) => T): T[] {
  const items = setting.optional((given) => given.list(read)) ?? [];
  return items.length <= MOST_ENTRIES ? items : setting.fail(`must have at most ${MOST_ENTRIES} entries`);
}

function marker(setting: Setting): string {
  const text = setting.string();
  if (/\s/.test(text)) setting.fail("must hold no white space");
  return text.length <= LONGEST_MARKER ? text : setting.fail(`must have at most ${LONGEST_MARKER} characters`);
}

function word(setting: Setting): string {
  return WORD.test(marker(setting)) ? setting.string() : setting.fail("must be one word");
}

function opener(setting: Setting): string {
  const text = marker(setting);
  return WORD.test(text) || SYMBOLS.test(text) ? text : setting.fail('must be one word or one operator, such as ":"');
}

function extension(setting: Setting): string {
  const text = marker(setting);
  return /^\.[^\\/*]+$/.test(text) ? text.toLowerCase() : setting.fail('must be a dot and an ending, such as ".ext"');
}

function fileName(setting: Setting): string {
  return /[\\/*]/.test(setting.string()) ? setting.fail("must be a name, not a path or pattern") : setting.string();
}

function markerPair(setting: Setting): [string, string] {
  const [open, close, ...more] = setting.list(marker);
  return open && close && more.length === 0 ? [open, close] : setting.fail('must be a pair, such as ["/*", "*/"]');
}

function readClauses(setting: Setting): Record<string, string[]> {
  const entries = setting.entries();
  if (entries.length > MOST_ENTRIES) setting.fail(`must have at most ${MOST_ENTRIES} entries`);
  return Object.fromEntries(
    entries.map(([keyword, follows]) => {
      if (!WORD.test(keyword)) follows.fail("must be named by one word");
      const owners = listOf(follows, word);
      return [keyword, owners.length > 0 ? owners : follows.fail("must list the keywords that it may follow")];
    }),
  );
}

function readLanguage(id: string, setting: Setting): Language {
  const given = setting.fields(
    "extensions",
    "fileNames",
    "lineComments",
    "blockComments",
    "quotes",
    "blockOpeners",
    "clauses",
    "definitions",
  );
  const [extensions, fileNames] = [listOf(given.extensions, extension), listOf(given.fileNames, fileName)];
  if (extensions.length + fileNames.length === 0) setting.fail("must list its extensions or its fileNames");
  const blockOpeners = listOf(given.blockOpeners, opener);
  if (blockOpeners.length === 0) given.blockOpeners.fail('must list what ends the line above a block, such as ":"');
  return describedLanguage(id, {
    extensions,
    fileNames,
    lineComments: listOf(given.lineComments, marker),
    blockComments: listOf(given.blockComments, markerPair),
    quotes: listOf(given.quotes, marker),
    blockOpeners,
    clauses: given.clauses.optional(readClauses) ?? {},
    definitions: listOf(given.definitions, word),
  });
}

/**
 * The languages that a configuration describes, and then the built-in ones. One of those gives way to a description
 * of its name, which may be older than it.
 */
export function readLanguages(setting: Setting, builtIn: readonly Language[]): Language[] {
  const own = setting.entries().map(([id, description]) => {
    if (!/^[a-z][a-z\d-]*$/.test(id)) description.fail("must be named in lower-case letters, digits and hyphens");
    return readLanguage(id, description);
  });
  return [...own, ...builtIn.filter(({ id }) => !own.some((language) => language.id === id))];
}

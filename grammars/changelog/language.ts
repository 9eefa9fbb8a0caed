import type { Language } from "../../src/language/profile";
import { changelog, changelogPaths } from "./profile";

export const language: Language = {
  id: "changelog",
  name: "Changelog",
  extensions: [],
  ...changelogPaths("", ".rst", ".txt"),
  ...changelog,
};

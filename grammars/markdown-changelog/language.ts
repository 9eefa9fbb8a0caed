import type { Language } from "../../src/language/profile";
import { changelog, changelogPaths } from "../changelog/profile";

export const language: Language = {
  id: "markdown",
  family: "markdown-changelog",
  name: "Markdown changelog",
  extensions: [],
  ...changelogPaths(".md", ".markdown"),
  ...changelog,
};

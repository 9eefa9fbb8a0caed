import type { Language } from "../../src/language/profile";
import { component } from "../html/component";

export const language: Language = {
  ...component(/\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}/, /^\{\s*\.\.\./),
  id: "svelte",
  name: "Svelte",
  extensions: [".svelte"],
};

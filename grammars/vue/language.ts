import type { Language } from "../../src/language/profile";
import { component } from "../html/component";

export const language: Language = {
  ...component(/\{\{[^]{0,2000}?\}\}/, /^v-(?:bind|on)=/),
  id: "vue",
  name: "Vue",
  extensions: [".vue"],
};

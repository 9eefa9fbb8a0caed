import type { Scopes } from "../../src/language/scopes";

const DEFINED = /^(?:(?:export|override|private)\s+)*(?:define\s+([\w.-]+)|([\w.-]+)$)/;

export const scopes: Scopes = {
  names: { variable: "variable_assignment name:, ifdef_directive|ifndef_directive variable:" },
  word: /[\w.-]+/g,
  interpolations: [{ literals: "*", code: /(?<=(?<!\$)\$[({](?:call\s+)?)[\w.-]+(?=[)}:,])/g }],
  binders: [
    {
      at: "variable_assignment name:, statement",
      name: ({ text }) => DEFINED.exec(text)?.slice(1).join(""),
      again: "overloads",
    },
  ],
  // With the makefiles that include it or that it includes, and with the environment.
  sharesTopLevel: true,
  flow: { branches: "branch" },
};

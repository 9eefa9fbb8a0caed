import type { Skimming } from "../../../src/language/profile";

const head = /(?:([\w/][ -"$-9;-~]*)|"([ !#-[\]-~]+)"|'([ -&(-~]+)'):\s/y;

export const skimming: Skimming = {
  comment: /#/y,
  head,
  innerHead: head,
  // A sequence may stand in the column of its key.
  sequel: /[-\]}]/y,
  // Anchors, aliases, the borders of documents, and templates.
  farReaching: /(?:^|[\s[{,])[&*][^\s&*]|^(?:---|\.\.\.|%)|^[ \t-]*(?:\{[{%#]|<%)/m,
};

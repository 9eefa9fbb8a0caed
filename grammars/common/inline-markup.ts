// Where a browser shows the white space between two tags.
import type { SyntaxNode } from "../../src/syntax/node";

/** Elements that are laid out as blocks, or not at all, unless a style sheet says otherwise. */
const BLOCKS = new Set(
  `address article aside base blockquote body br caption col colgroup dd details dialog div dl dt fieldset figcaption
  figure footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html legend li link main menu meta nav ol optgroup option
  p pre search section source summary table tbody td tfoot th thead title tr track ul`.split(/\s+/),
);

/** In XML any name may be anything, so only these are taken for parts of running text. */
const INLINES = new Set("a abbr b cite code em emphasis i kbd q s small span strong sub sup tspan u var".split(" "));

/** The name in the tag that a node begins with. */
function tagNameOf({ source, start }: SyntaxNode): string {
  return /^<\/?([^\s/>]*)/.exec(source.text.slice(start, start + 40))?.[1]!.toLowerCase() ?? "";
}

export const isBlock = (node: SyntaxNode): boolean => BLOCKS.has(tagNameOf(node));
export const isKnownInline = (node: SyntaxNode): boolean => INLINES.has(tagNameOf(node));

import { findDisplaced } from "../verify/displaced";
import { faultsOf } from "../verify/faults";
import { MergeInputs } from "./inputs";
import { Origins } from "../verify/origins";
import { Provenance } from "../verify/provenance";
import { MergeTexts } from "./texts";

/** With more of the text left than this, checking it whole costs little more, and settles the matter. */
const LARGEST_SHARE = { unparsed: 0.75, parsed: 0.3 };

/**
 * Whether the checks find nothing at all in the parts of a merged text that the merge can have harmed. It gives no
 * findings of its own: at the least doubt the whole text is verified.
 */
export function passesScreen(inputs: MergeInputs, text: string): boolean {
  const texts = inputs.texts.abridged(text);
  const largest = LARGEST_SHARE[inputs.isParsed ? "parsed" : "unparsed"] * text.length;
  if (!texts || texts.merged.length > largest) return false;
  const brief = new MergeInputs(new MergeTexts(texts, inputs.parser.language), inputs.parser, inputs.budget);
  const tree = brief.parse(texts.merged);
  if (faultsOf(tree).length > 0) return false;
  return findDisplaced(new Origins(tree, new Provenance(brief, tree.source)), false).length === 0;
}

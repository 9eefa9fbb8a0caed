import { findDisplaced } from "../displaced";
import { faultsOf } from "../faults";
import { MergeInputs } from "../inputs";
import { Provenance } from "../provenance";
import { abridge } from "./abridge";

/** With more of the text left than this, checking it whole costs little more, and settles the matter. */
const LARGEST_SHARE = 0.75;

/**
 * Whether the checks find nothing at all in the parts of a merged text that the merge can have harmed. It gives no
 * findings of its own: at the least doubt the whole text is verified.
 */
export function passesScreen(inputs: MergeInputs, text: string, followWraps = false): boolean {
  const { skimming } = inputs.parser.language;
  if (!skimming) return false;
  const texts = abridge(inputs.sources, inputs.sourceOf(text), skimming);
  if (!texts || texts.merged.length > LARGEST_SHARE * text.length) return false;
  const brief = new MergeInputs(texts, inputs.parser, inputs.budget);
  const tree = brief.parse(texts.merged);
  if (faultsOf(tree).length > 0) return false;
  return findDisplaced(tree, new Provenance(brief, tree.source), followWraps).length === 0;
}

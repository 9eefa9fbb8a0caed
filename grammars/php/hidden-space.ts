import type { SyntaxNode } from "../../src/syntax/node";
import { returnsInString, spaceAround } from "../common/space";

/** All that lies outside the tags is output. */
export function hiddenSpace(token: SyntaxNode): string | undefined {
  if (token.kind === "php_tag") return spaceAround(token).split("|")[0];
  if (token.kind === "text") return spaceAround(token);
  const isOpenEnded = token.kind === "text_interpolation" && !/<\?(php|=)?$/.test(token.text);
  return isOpenEnded ? spaceAround(token).split("|")[1] : returnsInString(token);
}

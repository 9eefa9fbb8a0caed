import { SyntaxNode } from "../../src/syntax/node";
import { isKind } from "../common/nodes";
import { grouping, groupingAfter, inTurn } from "../common/reshape";

/** The grammar leaves `end name` as two loose tokens. They become the last part of the statement that they close. */
function attachEndMarkers(children: SyntaxNode[]): SyntaxNode[] {
  const result: SyntaxNode[] = [];
  for (let at = 0; at < children.length; at++) {
    const [child, name] = [children[at]!, children[at + 1]];
    if (child.named || child.text !== "end" || name?.line !== child.line) {
      result.push(child);
      continue;
    }
    const marker = SyntaxNode.branch({ kind: "end_marker" }, [child, name]);
    const ownerAt = result.findLastIndex((node) => !node.isComment);
    const owner = result[ownerAt];
    at++;
    if (!owner || owner.children.length === 0) result.push(marker);
    else result.push(SyntaxNode.branch(owner, [...owner.children, ...result.splice(ownerAt).slice(1), marker]));
  }
  return result;
}

const afterColon = groupingAfter("indented_body", isKind(":"));
const body = inTurn(attachEndMarkers, (children) => (children[0]?.kind === ":" ? afterColon(children) : children));

export const reshape = {
  compilation_unit: attachEndMarkers,
  block: attachEndMarkers,
  indented_block: attachEndMarkers,
  with_template_body: attachEndMarkers,
  template_body: body,
  enum_body: body,
  case_clause: inTurn(attachEndMarkers, groupingAfter("case_body", isKind("=>"))),
  extension_definition: inTurn(
    attachEndMarkers,
    grouping("template_body", ({ field }) => field === "body"),
  ),
};

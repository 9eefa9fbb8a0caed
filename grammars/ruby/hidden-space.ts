import type { SyntaxNode } from "../../src/syntax/node";
import { spaceAround } from "../common/space";

/** What follows `__END__` is data. */
export const hiddenSpace = (token: SyntaxNode): string | false => token.kind === "uninterpreted" && spaceAround(token);

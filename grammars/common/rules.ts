// The rules that several languages have. A language adds its own `check`: `{ ...EMPTY_BLOCK, check }`.
import type { RuleInfo } from "../../src/language/rule";

export const EMPTY_BLOCK: RuleInfo = {
  id: "empty-block",
  family: "malformed",
  description: "A block that needs at least one statement has none.",
};

export const UNEXPECTED_INDENT: RuleInfo = {
  id: "unexpected-indent",
  family: "malformed",
  description: "A line is indented further than the one above, which opens no block.",
};

export const BAD_DEDENT: RuleInfo = {
  id: "bad-dedent",
  family: "malformed",
  description: "A line goes back to a column where no enclosing block stands.",
};

export const MIXED_INDENTATION: RuleInfo = {
  id: "mixed-indentation",
  family: "malformed",
  description: "Tabs and spaces are mixed in a way that the language refuses.",
};

export const ORPHAN_CLAUSE: RuleInfo = {
  id: "orphan-clause",
  family: "malformed",
  description: "A part that attaches by position, such as an `else` or a decorator, has nothing to attach to.",
};

export const MISSING_HANDLER: RuleInfo = {
  id: "missing-handler",
  family: "malformed",
  description: "A `try` has neither a handler nor a `finally`.",
};

export const MISPLACED_STATEMENT: RuleInfo = {
  id: "misplaced-statement",
  family: "malformed",
  description: "A statement stands where it is not allowed, such as `return` outside a function.",
};

export const UNBALANCED_BRACKET: RuleInfo = {
  id: "unbalanced-bracket",
  family: "malformed",
  description: "A bracket, string or comment is never closed, or is closed without having been opened.",
};

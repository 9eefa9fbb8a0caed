import { readFileSync } from "node:fs";
import { merge } from "../src/merge/file";
import { parseConfig } from "../src/config/load";
import { loadParser } from "../src/syntax/parser";
import { faultsOf } from "../src/verify/faults";

const page = readFileSync("docs/adding-a-language.md", "utf8");
const example = (tag) => page.split(`\`\`\`${tag}\n`)[1].split("```")[0];
const configWith = (settings, id = "own") =>
  parseConfig(JSON.stringify({ languages: { [id]: { extensions: [".own"], blockOpeners: [":"], ...settings } } }));

describe("the language that the manual describes", () => {
  const [base, config] = [example("brew"), parseConfig(example("json"))];
  const run = (ours, theirs) => merge({ path: "tea.BREW", config, base, ours, theirs });
  const recipe = (name, step) => `recipe ${name}:\n  ${step}\n`;
  const rulesOf = ({ findings }) => findings.map(({ rule }) => rule);
  const textOf = ({ content }) => Buffer.from(content).toString();

  test("flags a block that the two sides emptied", async () => {
    const result = await run(base.replace("    add(lemon)\n", ""), base.replace("    add(honey)\n", ""));
    expect(rulesOf(result)).toEqual(["empty-block"]);
    expect(textOf(result)).toContain("<<<<<<<");
  });

  test("flags a name that both sides defined", async () => {
    const result = await run(`${recipe("mate", "steep")}\n${base}`, `${base}\n${recipe("mate", "shake")}`);
    expect(rulesOf(result)).toEqual(["duplicate"]);
    expect(textOf(result)).toContain("<<<<<<<");
  });

  test("only suggests two edits of one line", async () => {
    const result = await run(base.replace("water", "spring"), base.replace("95", "90"));
    expect(result.status).toBe("conflict");
    expect(textOf(result.suggested)).toBe(base.replace("water, 95", "spring, 90"));
  });

  test("only suggests edits of neighbouring steps, unless the user makes that kind sure", async () => {
    const [ours, theirs] = [base.replace("water", "spring"), base.replace("Ada", "Bo")];
    const both = ours.replace("Ada", "Bo");
    const result = await run(ours, theirs);
    expect(result.suggestions.map(({ kind }) => kind)).toEqual(["neighbouring-statements"]);
    expect(textOf(result.suggested)).toBe(both);

    const settings = { ...JSON.parse(example("json")), kinds: { "neighbouring-statements": "sure" } };
    const sure = await merge({ path: "tea.brew", config: parseConfig(JSON.stringify(settings)), base, ours, theirs });
    expect(textOf(sure)).toBe(both);
  });

  test("keeps two new definitions", async () => {
    const [mate, cocoa] = [`\n${recipe("mate", "steep")}`, `\n${recipe("cocoa", "stir")}`];
    expect([base + mate + cocoa, base + cocoa + mate]).toContain(textOf(await run(base + mate, base + cocoa)));
  });

  test("leaves two new steps at one place to a person", async () => {
    const adding = (step) => base.replace("95)\n", `95)\n  ${step}\n`);
    expect(textOf(await run(adding("wait"), adding("pour")))).toContain("<<<<<<<");
  });
});

test("markers are literal text, and the longest wins", async () => {
  const config = configWith({
    lineComments: [".*", "--"],
    blockComments: [["--[[", "]]"]],
    quotes: ["'", "'''"],
    blockOpeners: ["=>", "block"],
  });
  const tree = (await loadParser(config.languages[0])).parse("a =>.* (\n  '''b\n('''\n--[[\n(]]\nblock\n  c\n");
  expect(tree.root.tokens().map(({ text }) => text)).toEqual([
    "a",
    "=>",
    ".* (",
    "'''b\n('''",
    "--[[\n(]]",
    "block",
    "c",
  ]);
  expect(faultsOf(tree)).toEqual([]);
});

test.each([
  [{ extensions: ["own"] }, "languages.own.extensions[0] must be a dot and an ending"],
  [{ extensions: [] }, "languages.own must list its extensions or its fileNames"],
  [{ fileNames: ["a/b"] }, "fileNames[0] must be a name"],
  [{ blockOpeners: undefined }, "blockOpeners must list what ends the line above a block"],
  [{ blockOpeners: ["{"] }, "blockOpeners[0] must be one word or one operator"],
  [{ lineComments: [""] }, "lineComments[0] must be a non-empty string"],
  [{ lineComments: ["a b"] }, "must hold no white space"],
  [{ lineComments: ["#".repeat(33)] }, "at most 32 characters"],
  [{ quotes: Array(65).fill("'") }, "at most 64 entries"],
  [{ blockComments: [["/*"]] }, "blockComments[0] must be a pair"],
  [{ clauses: { else: [] } }, "clauses.else must list the keywords"],
  [{ definitions: ["(a+)+"] }, "definitions[0] must be one word"],
  [{ comment: "#" }, "languages.own.comment is not a setting"],
])("refuses the description %j", (settings, message) => {
  expect(() => configWith(settings)).toThrow(message);
});

test("a description takes the place of a built-in language of its name", () => {
  const namesakes = configWith({}, "zig").languages.filter(({ id }) => id === "zig");
  expect(namesakes.map(({ name }) => name)).toEqual(["zig"]);
});

test("refuses a name that is no id", () => {
  expect(() => configWith({}, "My Own")).toThrow("must be named in lower-case letters");
});

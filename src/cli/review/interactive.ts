// Steps through suggestions and resolutions. Each answer is written at once, so breaking off loses nothing.
import type { Review } from "../../api/review";
import type { Git } from "../../git/repository";
import { readIndexEntry, readWorkFile, stage, unmerge, writeWorkFile } from "../../git/work-tree";
import { printable } from "../../report/printable";
import { decisionText } from "../../report/review/terminal";
import { type Decision, ReviewedFile } from "../../review/decisions";
import { isInWorkTree } from "../../review/state";
import { counted } from "../../text/counted";

/** How the review talks to a person. */
export interface Dialogue {
  readonly color: boolean;
  write(text: string): void;
  /** One of `keys`; undefined when the person breaks off. */
  readKey(keys: readonly string[]): Promise<string | undefined>;
  editText(text: string, path: string): Promise<string | undefined>;
}

type Answer = readonly string[] | "skip" | "quit";

/** Each is chosen by the letter in brackets. */
function choicesFor({ outcome, places }: Decision): string[] {
  const others = places.some(({ sides }) => sides) ? ["[o]urs", "[t]heirs"] : ["[g]it's"];
  return [outcome === "suggested" ? "[y]es, take it" : "[y]es, keep it", ...others, "[e]dit", "[s]kip", "[q]uit"];
}

/** Gives the new text of each place. */
async function ask(dialogue: Dialogue, path: string, decision: Decision, counter: string): Promise<Answer> {
  const choices = choicesFor(decision);
  for (;;) {
    dialogue.write(`${counter} ${choices.join("  ")}? `);
    const key = (await dialogue.readKey(choices.map((choice) => choice[1]!))) ?? "q";
    dialogue.write(`${key}\n\n`);
    if (key === "q") return "quit";
    if (key === "s") return "skip";
    if (key === "y") return decision.places.map(({ result }) => result!);
    if (key !== "e")
      return decision.places.map(({ sides, git }) =>
        key === "g" ? git : (sides?.[key === "o" ? "ours" : "theirs"] ?? git),
      );
    const texts: string[] = [];
    for (const { result } of decision.places) {
      const text = await dialogue.editText(result!, path);
      if (text === undefined) break;
      texts.push(text);
    }
    if (texts.length === decision.places.length) return texts;
    dialogue.write("The editor failed, so nothing was changed.\n");
  }
}

/** Writes an answer, and has the index follow the file if it did before. False if the place has changed meanwhile. */
async function apply(git: Git, file: ReviewedFile, decision: Decision, texts: readonly string[]): Promise<boolean> {
  const { path, versions } = file.entry;
  const [before, index] = [await readWorkFile(git, path), await readIndexEntry(git, path)];
  const after = before && file.replaced(before, decision, texts);
  if (!after) return false;
  if (after.equals(before)) return true;
  await writeWorkFile(git, path, after);
  if (index?.content?.equals(before)) {
    await (file.hasConflicts(after) ? unmerge(git, path, index.mode, versions) : stage(git, path));
  }
  return true;
}

/** Stages a file in conflict once nothing in it is undecided. Gives how it stands. */
async function conclude(git: Git, file: ReviewedFile, isAllDecided: boolean): Promise<string> {
  const { path } = file.entry;
  const [content, index] = [await readWorkFile(git, path), await readIndexEntry(git, path)];
  if (content && file.hasConflicts(content)) return "still has conflicts";
  if (!index || index.content) return "done";
  if (!isAllDecided) return "not staged, as you skipped a part; `git add` it when it is right";
  await stage(git, path);
  return "done, and staged";
}

export async function reviewInteractively({ git, files }: Review, dialogue: Dialogue): Promise<void> {
  const work: { file: ReviewedFile; open: Decision[] }[] = [];
  for (const { entry } of files.filter((file) => isInWorkTree(file) && file.state !== "undone")) {
    const [file, content] = [new ReviewedFile(entry), await readWorkFile(git, entry.path)];
    const offered = file.decisions.filter(({ places }) => places[0]?.result !== undefined);
    const open = offered.filter((decision) => content && file.isOpen(content, decision));
    if (open.length > 0) work.push({ file, open });
  }
  const total = work.reduce((sum, { open }) => sum + open.length, 0);
  if (total === 0)
    return dialogue.write("No suggestion or resolution is open; `offside review` shows what there was.\n");

  let [asked, decided, isOver] = [0, 0, false];
  const endings: string[] = [];
  for (const { file, open } of work) {
    const { entry } = file;
    const decidedBefore = decided;
    for (const decision of open) {
      dialogue.write(decisionText(entry, decision, dialogue.color));
      const answer = await ask(dialogue, entry.path, decision, `(${++asked}/${total})`);
      if ((isOver = answer === "quit")) break;
      if (typeof answer === "string") continue;
      if (await apply(git, file, decision, answer)) decided++;
      else dialogue.write("These lines have changed meanwhile, so they were left alone.\n\n");
    }
    const own = decided - decidedBefore;
    if (own > 0) endings.push(`${entry.path}: ${await conclude(git, file, own === open.length)}`);
    if (isOver) break;
  }
  dialogue.write(`${[`Decided ${decided} of ${counted(total, "place")}.`, ...endings].map(printable).join("\n")}\n`);
}

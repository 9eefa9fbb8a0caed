import type { Review, Reviewed } from "../../api/review";
import { type Decision, ReviewedFile } from "../../review/decisions";
import type { Entry } from "../../review/record";
import { escaped, pageEnd, type PagePart, pageStart } from "../diff/html";
import { type Pane, type PaneLine, panesOf } from "./panes";
import { factsOf, nextSteps, notesOf, OUTCOME_WORDS, startsStep, stepTitle } from "./wording";

const TITLE = "What offside decided";
const STYLE = `<style>
.decision { padding: 0.5rem 0.75rem; border-top: 1px solid var(--rule); }
.decision p { margin: 0.15rem 0; }
.outcome { margin-right: 1ch; padding: 0.05rem 0.5rem; border-radius: 1rem; border: 1px solid; color: var(--old); }
.is-resolved, .is-repaired { color: var(--new); }
.is-suggested { color: var(--string); }
.pane { border-top: 1px solid var(--rule); }
.pane h4 { margin: 0; padding: 0.15rem 0.75rem; background: var(--panel); color: var(--faint); font-size: 12px; }
.pane .around, .pane .gap { color: var(--faint); }
.sides .line::before { flex-basis: 4ch; }
@media (max-width: 50rem) { .sides { grid-auto-flow: row; } }
</style>`;

const prose = (text: string): string => escaped(text).replace(/`([^`]+)`/g, "<code>$1</code>");

function lineHtml({ words, state, number }: PaneLine, age: Pane["age"]): string {
  const [tag, sign] = age === "old" ? ["del", "−"] : ["ins", "+"];
  const code = words.map(({ text, isChanged }) => (isChanged ? `<${tag}>${escaped(text)}</${tag}>` : escaped(text)));
  const gutter = `data-line="${number ?? ""}" data-sign="${state === "changed" ? sign : state === "gap" ? "⋯" : " "}"`;
  return `<div class="line ${age} ${state === "changed" ? "edited" : state}" ${gutter}><code>${code.join("")}</code></div>`;
}

function paneHtml({ title, age, lines }: Pane): string {
  return `<div class="pane"><h4>${escaped(title)}</h4>${lines.map((line) => lineHtml(line, age)).join("\n")}</div>`;
}

function decisionHtml(entry: Entry, decision: Decision): string {
  const { outcome, line, places } = decision;
  const badge = `<b class="outcome is-${outcome}">${OUTCOME_WORDS[outcome]}</b>${line ? `<small>line ${line}</small>` : ""}`;
  const code = places.map((place) => {
    const panes = panesOf(entry, decision, place);
    const inRole = (role: Pane["role"]): string =>
      panes
        .filter((pane) => pane.role === role)
        .map(paneHtml)
        .join("");
    return `<div class="row sides">${(["ours", "base", "git", "theirs"] as const).map(inRole).join("")}</div>${inRole("result")}`;
  });
  const notes = notesOf(decision).map((note) => `<p>${prose(note)}</p>`);
  return `<div class="decision"><p>${badge}</p>${notes.join("")}</div>${code.join("\n")}`;
}

function filePart(file: Reviewed, id: string): PagePart {
  const { decisions } = new ReviewedFile(file.entry);
  const path = `<span class="path">${escaped(file.entry.path)}</span>`;
  const facts = `<small>${escaped(factsOf(file, decisions).join(" · "))}</small>`;
  const body = decisions.map((decision) => decisionHtml(file.entry, decision)).join("\n");
  return {
    link: `<li><a href="#${id}">${path}</a> ${facts}</li>`,
    body: `<details class="file" id="${id}" open><summary>${path} ${facts}</summary>\n${body}</details>`,
  };
}

/** `nothing` is what to say if there is no file. */
export function reviewPage(review: Review, nothing: string): string[] {
  const parts = review.files.flatMap((file, at): PagePart[] => {
    const title = escaped(stepTitle(file.entry));
    const step = {
      link: `<li class="part"><a href="#s${at}">${title}</a></li>`,
      body: `<h2 id="s${at}">${title}</h2>`,
    };
    return [...(startsStep(review, at) ? [step] : []), filePart(file, `f${at}`)];
  });
  const steps = nextSteps(review).map(([command, effect]) => `<p><code>${command}</code> ${escaped(effect)}.</p>`);
  const end = parts.length > 0 ? steps.join("\n") : `<p>${escaped(nothing)}</p>`;
  const links = parts.map(({ link }) => link);
  return [
    pageStart(TITLE),
    STYLE,
    ...parts.map(({ body }) => `${body}\n`),
    end,
    pageEnd(TITLE, links.length > 0 ? links : [""]),
  ];
}

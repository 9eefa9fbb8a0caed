export const PAGE_STYLE = `
:root {
  color-scheme: light dark;
  --page: #ffffff; --panel: #f4f5f7; --rule: #d8dce1; --ink: #1d2228; --faint: #626b76; --link: #0b5cc4;
  --old: #b4232c; --old-line: #fff0ef; --old-word: #ffc5c2;
  --new: #1a7435; --new-line: #e8faec; --new-word: #a9ecb9;
  --moved: #7b3fc4; --moved-line: #f5eeff; --moved-word: #e0ccff;
  --renested: #08707f; --renested-line: #e2f7fa;
  --keyword: #1b4fc1; --string: #8a5300; --literal: #a8410f; --type: #0d6b73;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #12161b; --panel: #1b2027; --rule: #313943; --ink: #dfe5ec; --faint: #96a1ad; --link: #74b2ff;
    --old: #ff8c88; --old-line: #321a1e; --old-word: #70262b;
    --new: #69d483; --new-line: #14291c; --new-word: #1c5a30;
    --moved: #c9a4ff; --moved-line: #261f3a; --moved-word: #4a3579;
    --renested: #5fd3e3; --renested-line: #102d34;
    --keyword: #85b4ff; --string: #e5c07b; --literal: #f5a673; --type: #6fd0cf;
  }
}
* { box-sizing: border-box; }
body { margin: 0; display: flex; background: var(--page); color: var(--ink); font: 14px/1.45 system-ui, sans-serif; }
a { color: var(--link); text-decoration: none; }
a:hover { text-decoration: underline; }
small { color: var(--faint); font-size: 12px; }
nav { order: -1; flex: 0 0 17rem; position: sticky; top: 0; height: 100vh; overflow: auto; overflow-wrap: anywhere; padding: 1rem;
  background: var(--panel); border-right: 1px solid var(--rule); }
nav h1 { margin: 0 0 0.75rem; font-size: 15px; }
nav ul { margin: 0; padding: 0; list-style: none; }
nav li { margin: 0.5rem 0; }
nav small { display: block; }
nav .part { margin-top: 1rem; font-weight: 600; }
main { flex: 1; min-width: 0; padding: 1rem; }
h2 { margin: 0.5rem 0; font-size: 16px; }
code, pre, h3, .line, .plus, .minus { font: 12.5px/1.55 ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; }
pre { margin: 0 0 1.25rem; white-space: pre-wrap; }
.plus { color: var(--new); margin-right: 0.5ch; }
.minus { color: var(--old); }
summary { cursor: pointer; }
.file { margin-bottom: 1.25rem; border: 1px solid var(--rule); border-radius: 6px; overflow: clip; }
.file > summary { position: sticky; top: 0; z-index: 1; padding: 0.45rem 0.75rem; background: var(--panel);
  box-shadow: 0 1px var(--rule); overflow-wrap: anywhere; }
.file .path { margin-right: 1ch; font-weight: 600; }
.file small { margin-left: 1ch; }
h3 { margin: 0; padding: 0.3rem 0.75rem; color: var(--link); font-weight: 600; border-top: 1px solid var(--rule); }
.fold > summary { padding: 0.15rem 0.75rem; background: var(--panel); color: var(--faint); font-size: 12px; }
.row, .notes { display: grid; grid-auto-flow: column; grid-auto-columns: minmax(0, 1fr); }
.row > * + *, .notes > * + * { border-left: 1px solid var(--rule); }
.line { display: flex; scroll-margin-top: 40vh; }
.line::before { content: attr(data-line) " " attr(data-sign) " "; flex: 0 0 9ch; text-align: right; white-space: pre;
  color: var(--faint); }
.line.none { background: var(--panel); opacity: 0.6; }
.line code { min-width: 0; font: inherit; white-space: pre-wrap; overflow-wrap: anywhere; padding-left: 4ch; text-indent: -4ch; }
.notes p { scroll-margin-top: 40vh; }
.line:target, p:target { outline: 2px solid var(--moved); outline-offset: -2px; }
.old.edited, .old.replaced { background: var(--old-line); }
.new.edited, .new.replaced { background: var(--new-line); }
.old.edited::before, .old.replaced::before { color: var(--old); }
.new.edited::before, .new.replaced::before { color: var(--new); }
.moved { background: var(--moved-line); }
.renested { background: var(--renested-line); }
.moved::before, p.moved a { color: var(--moved); }
.renested::before, p.renested { color: var(--renested); }
.notes p { margin: 0; padding: 0.15rem 0.75rem; font-size: 12.5px; font-weight: 600; border-left: 3px solid; }
.line p { margin: 0 0 0 2ch; white-space: nowrap; }
.notes p.moved { color: var(--moved); }
.notes a { text-decoration: underline; }
del, ins, mark { color: inherit; text-decoration: none; border-radius: 2px; }
del { background: var(--old-word); }
ins { background: var(--new-word); }
mark { background: var(--moved-word); }
.comment { color: var(--faint); }
del .comment, ins .comment { color: var(--ink); }
.keyword { color: var(--keyword); }
.string { color: var(--string); }
.literal { color: var(--literal); }
.type { color: var(--type); }
.name { font-weight: 600; }
@media (max-width: 105rem) {
  body { flex-direction: column; }
  nav { flex: none; position: static; height: auto; border-right: 0; }
  nav li { margin: 0.1rem 0; }
  nav small { display: inline; margin-left: 1ch; }
}
`;

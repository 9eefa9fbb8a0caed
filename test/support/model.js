// A program as a tree of named statements, and edits of it that refer to statements rather than to lines. Applying
// both sides' edits to the base says what a merge ought to give, without any diff.

/** A seeded source of whole numbers below a bound. */
export function randomSource(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) >>> 0;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

const NOUNS = ["job", "row", "page", "user", "file", "port"];

export class Generator {
  count = 0;

  constructor(random) {
    this.random = random;
  }

  pick(items) {
    return items[this.random(items.length)];
  }

  statement() {
    const id = `step${this.count++}`;
    return { id, name: id, args: [this.pick(NOUNS), `v${this.count++}`, `'t${this.count++}'`] };
  }

  block(depth) {
    const body = Array.from({ length: 2 + this.random(4) }, () =>
      depth > 0 && this.random(4) === 0 ? this.block(depth - 1) : this.statement(),
    );
    return { ...this.statement(), body };
  }

  program() {
    return { indent: 4, body: [this.block(2), this.block(1)] };
  }

  /** One edit of `program`, as a function that changes a copy or throws. The statements in `spared` are left alone. */
  edit(program, spared) {
    const inner = program.body.flatMap(descendants).filter(({ id }) => !spared.has(id));
    const { id, body } = this.pick(inner);
    const { row, at } = locate(program, id);
    const [previous, last] = [row[at - 1]?.id, row[Math.min(at + this.random(3), row.length - 1)].id];
    const [fresh, place, target] = [this.statement(), this.random(3), this.pick(inner).id];
    const change = (apply) => (copy) => apply(locate(copy, id).node);
    const edits = {
      argument: change((node) => set(node.args, place, fresh.args[1], row[at].args[place])),
      rename: change((node) => set(node, "name", fresh.name, row[at].name)),
      comment: change((node) => set(node, "comment", `about ${fresh.id}`, row[at].comment)),
      insert(copy) {
        const now = locate(copy, id);
        if (now.row[now.at - 1]?.id !== previous) throw new Clash();
        now.row.splice(now.at, 0, structuredClone(fresh));
      },
      remove(copy) {
        const now = locate(copy, id);
        if (JSON.stringify(now.node) !== JSON.stringify(row[at])) throw new Clash();
        now.row.splice(now.at, 1);
      },
      wrap(copy) {
        const [from, to] = [locate(copy, id), locate(copy, last)];
        if (from.row !== to.row || to.at < from.at) throw new Clash();
        const wrapped = from.row.splice(from.at, to.at - from.at + 1);
        from.row.splice(from.at, 0, { ...structuredClone(fresh), body: wrapped });
      },
      unwrap(copy) {
        const now = locate(copy, id);
        if (!body || heading(now.node) !== heading(row[at])) throw new Clash();
        now.row.splice(now.at, 1, ...now.node.body);
      },
      move(copy) {
        const from = locate(copy, id);
        from.row.splice(from.at, 1);
        const to = locate(copy, target);
        to.row.splice(to.at, 0, from.node);
      },
      quotes: (copy) => (copy.doubleQuotes = true),
      indent: (copy) => (copy.indent = 2),
    };
    const kind = this.pick([...Object.keys(edits), "argument", "insert", "wrap"]);
    return Object.assign(edits[kind], { label: `${kind} ${id}` });
  }
}

/** Thrown by an edit whose subject is gone, or is no longer as its author saw it. */
class Clash extends Error {}

const heading = ({ name, args, comment }) => JSON.stringify([name, args, comment]);
const descendants = ({ body = [] }) => body.flatMap((node) => [node, ...descendants(node)]);

function set(holder, key, value, expected) {
  if (holder[key] !== expected) throw new Clash();
  holder[key] = value;
}

function locate(program, id) {
  const parent = [program, ...descendants(program)].find(({ body }) => body?.some((node) => node.id === id));
  if (!parent) throw new Clash();
  const at = parent.body.findIndex((node) => node.id === id);
  return { row: parent.body, at, node: parent.body[at] };
}

/** The program after some edits, or undefined if one of them cannot be made or a block ends up empty. */
export function edited(program, edits) {
  const copy = structuredClone(program);
  try {
    for (const edit of edits) edit(copy);
  } catch (error) {
    if (error instanceof Clash) return undefined;
    throw error;
  }
  return descendants(copy).some(({ body }) => body?.length === 0) ? undefined : copy;
}

const call = ({ name, args }) => `${name}(${args.join(", ")})`;
const words = ({ name, args }) => [name, ...args].join(" ").replaceAll("'", '"');

/** For each language: its comment mark, and how it writes a top-level block, an inner block and a statement. */
export const SPELLINGS = {
  "a.py": {
    mark: "#",
    top: ({ id }) => `def ${id}():`,
    block: (node) => `with ${call(node)}:`,
    statement: call,
  },
  "a.js": {
    mark: "//",
    top: ({ id }) => `function ${id}() {`,
    block: (node) => `if (${call(node)}) {`,
    statement: (node) => `${call(node)};`,
    close: "}",
  },
  "A.hs": { mark: "--", top: ({ id }) => `${id} = do`, block: (node) => `${words(node)} $ do`, statement: words },
  "a.yml": {
    mark: "#",
    top: ({ id }) => `${id}:`,
    block: (node) => `- ${node.name} ${node.args.join(" ").replaceAll("'", "")}:`,
    statement: ({ name, args }) => `- ${name}: [${args.join(", ")}]`,
  },
};

export function written(program, path) {
  const spelling = SPELLINGS[path];
  const lines = (node, depth) => {
    const margin = " ".repeat(program.indent * depth);
    const head = depth === 0 ? spelling.top(node) : node.body ? spelling.block(node) : spelling.statement(node);
    return [
      ...(node.comment ? [`${margin}${spelling.mark} ${node.comment}`] : []),
      margin + head,
      ...(node.body ?? []).flatMap((child) => lines(child, depth + 1)),
      ...(node.body && spelling.close ? [margin + spelling.close] : []),
    ];
  };
  const text = program.body.map((node) => `${lines(node, 0).join("\n")}\n`).join("\n");
  return program.doubleQuotes ? text.replaceAll("'", '"') : text;
}

/** Three versions, in which the sides share some edits, and the texts that making all edits in either order gives. */
export function scenario(seed, path) {
  const generator = new Generator(randomSource(seed));
  const base = generator.program();
  const ids = (edits) => descendants(edited(base, edits)).map(({ id }) => id);
  const extended = (earlier, count) => {
    // No merge could tell that a side took back, or moved, what both had added.
    const spared = new Set(ids(earlier).filter((id) => !ids([]).includes(id)));
    const edits = [];
    while (edits.length < count) {
      const edit = generator.edit(edited(base, [...earlier, ...edits]), spared);
      if (edited(base, [...earlier, ...edits, edit])) edits.push(edit);
    }
    return edits;
  };
  const shared = extended([], generator.random(2));
  const [ours, theirs] = [0, 1].map(() => extended(shared, 1 + generator.random(3)));
  const text = (...edits) => {
    const program = edited(base, edits.flat());
    return program && written(program, path);
  };
  return {
    versions: { base: text(), ours: text(shared, ours), theirs: text(shared, theirs) },
    inTurn: [text(shared, ours, theirs), text(shared, theirs, ours)],
    labels: [shared, ours, theirs].map((edits) => edits.map(({ label }) => label).join(", ")),
  };
}

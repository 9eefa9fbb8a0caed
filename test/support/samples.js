// Three versions of a file, for tests that care about the kind of merge and not about the code.

/** Git merges it cleanly, and leaves the `if` block empty. */
export const EMPTIED = {
  base: "def run(job):\n    if job.late:\n        warn(job)\n        # then\n        retry(job)\n    return job\n",
  ours: "def run(job):\n    if job.late:\n        # then\n        retry(job)\n    return job\n",
  theirs: "def run(job):\n    if job.late:\n        warn(job)\n        # then\n    return job\n",
};

/** Git merges it cleanly, but with one key twice; dropping a copy repairs it. */
export const DOUBLED = {
  base: '{\n  "a": 1,\n  "b": 2,\n  "c": 3,\n  "z": 4\n}\n',
  ours: '{\n  "new": 0,\n  "a": 1,\n  "b": 2,\n  "c": 3,\n  "z": 4\n}\n',
  theirs: '{\n  "a": 1,\n  "b": 2,\n  "c": 3,\n  "new": 0,\n  "z": 4\n}\n',
};

export const FALSE_CONFLICT = {
  base: "def area():\n    width = 1\n    height = 1\n    return width * height\n",
  ours: "def area():\n    width = 2\n    height = 1\n    return width * height\n",
  theirs: "def area():\n    width = 1\n    height = 3\n    return width * height\n",
  merged: "def area():\n    width = 2\n    height = 3\n    return width * height\n",
};

/** Two edits of one statement: keeping both is only suggested. */
export const DOUBTFUL = {
  base: "day = date(2020, 1, 31)\n",
  ours: "day = date(2021, 1, 31)\n",
  theirs: "day = date(2020, 1, 15)\n",
  merged: "day = date(2021, 1, 15)\n",
};

export const TRUE_CONFLICT = { base: "limit = 1\n", ours: "limit = 2\n", theirs: "limit = 3\n" };

export const CLEAN = {
  base: "a = 1\nb = 1\nc = 1\n",
  ours: "a = 2\nb = 1\nc = 1\n",
  theirs: "a = 1\nb = 1\nc = 3\n",
  merged: "a = 2\nb = 1\nc = 3\n",
};

/** Turns samples by path into what `diverge` takes. `extra` files are in the base. */
export function versionsOf(samples, extra = {}) {
  const files = (version) => Object.fromEntries(Object.entries(samples).map(([path, one]) => [path, one[version]]));
  return { base: { ...extra, ...files("base") }, ours: files("ours"), theirs: files("theirs") };
}

/** `git merge` conflicts. Myers' diff pairs other lines, and cleanly puts `audit()` into the wrong function. */
export const MOVED_PAST_EDIT = (() => {
  const head = "def first():\n    send()\n\ndef second():\n    wait()\n\n";
  const twin = (name, more = "") => `def ${name}():\n    lock()\n    send()\n${more}\n`;
  return {
    base: head + twin("up") + twin("down"),
    ours: head + twin("down") + twin("up"),
    theirs: head + twin("up", "    audit()\n") + twin("down"),
  };
})();

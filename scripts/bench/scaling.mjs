// Times the driver on generated files of 24 KB, 240 KB and 2.4 MB, and measures its peak memory.
// Usage: node scripts/bench/scaling.mjs [ROUNDS]
import assert from "node:assert/strict";
import { bareNode, driver, writeVersions } from "./processes.mjs";
import { percentile } from "./times.mjs";

const SIZES = [24_000, 240_000, 2_400_000];
const ROUNDS = Number(process.argv[2] ?? 3);
const REPORT_MEMORY = 'data:text/javascript,process.on("exit", () => console.log(process.resourceUsage().maxRSS))';

/** Each shape gives the n-th sibling, what surrounds the siblings, and a new sibling. */
const SHAPES = {
  "functions.py": {
    item: (n) => `def step_${n}(rows, limit=${n}):\n    for row in rows:\n        send(row, "${n}")\n\n\n`,
    added: (name) => `def ${name}():\n    return 1\n\n\n`,
  },
  "identical.py": {
    item: (n) => (n % 50 === 0 ? `mark(${n}, retries=1)\n` : "poll(queue, timeout=10)\n"),
    added: (name) => `import ${name}\n`,
  },
  "functions.hs": {
    item: (n) => `step${n} :: Int -> IO ()\nstep${n} limit = do\n  rows <- load limit\n  send rows "${n}"\n\n`,
    added: (name) => `${name} = 1\n\n`,
  },
  "lock.json": {
    head: "{\n",
    tail: '  "end": true\n}\n',
    item: (n) => `  "package-${n}": {\n    "version": "1.0.${n}",\n    "dev": true\n  },\n`,
    added: (name) => `  "${name}": {},\n`,
  },
  "lock.yaml": {
    item: (n) => `package-${n}:\n  version: 1.0.${n}\n  dependencies:\n    - package-${n + 1}\n`,
    added: (name) => `${name}: 1\n`,
  },
};

function versions({ head = "", tail = "", item, added }, size, apart) {
  const items = [];
  for (let length = 0; length < size; length += items.at(-1).length) items.push(item(items.length));
  const text = (at, name) => head + items.toSpliced(at, 0, added(name)).join("") + tail;
  const middle = items.length >> 1;
  return { base: head + items.join("") + tail, ours: text(middle, "ours"), theirs: text(middle + apart, "theirs") };
}

for (const [path, shape] of Object.entries(SHAPES)) {
  for (const [kind, apart] of [
    ["clean", 1],
    ["conflict", 0],
  ]) {
    const costs = SIZES.map((size) => {
      const runs = Array.from({ length: ROUNDS }, () => {
        writeVersions(versions(shape, size, apart));
        const run = driver(path, ["--import", REPORT_MEMORY]);
        assert.ok(run.status <= 1 && !run.stderr.includes("not verified"), `${path}: ${run.stderr}`);
        return run;
      });
      return {
        ms: percentile(
          runs.map(({ ms }) => ms),
          0.5,
        ),
        status: runs[0].status,
        megabytes: Number(runs[0].stdout) / 1024,
      };
    });
    const row = (what) =>
      costs
        .map(
          (cost, at) => cost[what].toFixed(0) + (at > 0 ? ` (×${(cost[what] / costs[at - 1][what]).toFixed(1)})` : ""),
        )
        .join(", ");
    console.log(
      `${`${path} ${kind}`.padEnd(22)} ms: ${row("ms").padEnd(32)} MB: ${row("megabytes").padEnd(28)} exit: ${costs.map(({ status }) => status)}`,
    );
  }
}
const nodeTimes = Array.from({ length: 21 }, () => bareNode().ms);
console.log(`node -e 0: ${percentile(nodeTimes, 0.5).toFixed(0)} ms`);

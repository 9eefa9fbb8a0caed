// The build's download of grammar packages, with an npm that hands over a package of our own.
import { createHash } from "node:crypto";
import { chmodSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { workspace } from "./support/workspace";

const MODULE = pathToFileURL(join(__dirname, "../scripts/build/grammar-packages.mjs"));
const PREBUILT = `prebuilds/${process.platform}-${process.arch}/a.node`;
const LONG = `${"folder/".repeat(15)}b.wasm`;

function project() {
  const space = workspace();
  const files = ["LICENSE", "a.wasm", "other.wasm", LONG, PREBUILT, "prebuilds/aix-ppc/a.node", "src/parser.c"];
  space.write({
    ...Object.fromEntries(files.map((path) => [`package/${path}`, path.repeat(100)])),
    "bin/npm": `#!/bin/sh\ncp "${space.dir}/a.tgz" scope-a-1.0.0.tgz\n`,
  });
  chmodSync(join(space.dir, "bin/npm"), 0o755);
  space.run("tar", ["--format=ustar", "-czf", "a.tgz", "package"]);
  const hash = createHash("sha512")
    .update(readFileSync(join(space.dir, "a.tgz")))
    .digest("base64");
  const pin = (integrity) =>
    space.write({ "grammars/packages.json": JSON.stringify({ "@scope/a": { version: "1.0.0", integrity } }) });
  pin(`sha512-${hash}`);
  const fetch = (name, wanted) => {
    const script = `(await import("${MODULE}")).fetchPackages(new Map([${JSON.stringify([name, wanted])}]))`;
    const env = { PATH: join(space.dir, "bin") + delimiter + space.env.PATH };
    return space.run(process.execPath, ["--input-type=module", "-e", script], { env });
  };
  const cache = join(space.dir, `.cache/grammars/${process.platform}-${process.arch}`);
  return { ...space, pin, fetch, cache };
}

const onUnix = process.platform === "win32" ? test.skip : test;
const failure = (text) => ({ status: 1, stderr: expect.stringContaining(text) });

onUnix("only the licence, this platform's module and the wanted files are kept, and not fetched again", () => {
  const { fetch, cache, dir } = project();
  expect(fetch("@scope/a", ["a.wasm"])).toMatchObject({ status: 0 });
  expect(fetch("@scope/a", ["a.wasm", LONG])).toMatchObject({ status: 0 });
  const folder = join(cache, "scope-a-1.0.0");
  const kept = readdirSync(folder, { recursive: true }).filter((path) => /LICENSE|\./.test(path));
  expect(kept.sort()).toEqual(["LICENSE", "a.wasm", LONG, PREBUILT]);
  for (const path of kept) expect(readFileSync(join(folder, path), "utf8")).toBe(path.repeat(100));

  rmSync(join(dir, "a.tgz"));
  expect(fetch("@scope/a", ["a.wasm"])).toMatchObject({ status: 0 });
});

onUnix("a package that is not listed, lacks a file or has another hash is refused", () => {
  const { fetch, pin, cache } = project();
  expect(fetch("b", [])).toMatchObject(failure("does not list b"));
  expect(fetch("@scope/a", ["c.wasm"])).toMatchObject(failure("has no file c.wasm"));
  pin("sha512-other");
  expect(fetch("@scope/a", ["a.wasm"])).toMatchObject(failure("expects sha512-other"));
  expect(readdirSync(cache)).toEqual([]);
});

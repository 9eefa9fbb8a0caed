// How each package manager is given the made-up packages, locks a project, and checks a lock file.
import { createHash } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { archive, VERSIONS, writeFiles } from "./universe.mjs";

const each = (needs, spell) => Object.entries(needs).map(([name, wanted]) => spell(name, wanted));
const ranges = (needs) =>
  Object.fromEntries(each(needs, (name, { version, isExact }) => [name, isExact ? version : `^${version}`]));

/** A registry on the loopback interface, which lasts as long as this process. */
async function serveRegistry(folder, packages) {
  const pages = new Map();
  const server = createServer(({ url }, response) =>
    response.writeHead(pages.has(url) ? 200 : 404).end(pages.get(url)),
  );
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  const registry = `http://127.0.0.1:${server.address().port}`;
  const versions = {};
  for (const { name, version, needs } of packages) {
    const manifest = { name, version, dependencies: ranges(needs) };
    const tarball = archive(join(folder, "pack"), "tgz", { "package/package.json": JSON.stringify(manifest) });
    const path = `/${name}/-/${name}-${version}.tgz`;
    const integrity = `sha512-${createHash("sha512").update(tarball).digest("base64")}`;
    versions[name] = { ...versions[name], [version]: { ...manifest, dist: { tarball: registry + path, integrity } } };
    pages.set(path, tarball);
    pages.set(`/${name}`, JSON.stringify({ name, "dist-tags": { latest: version }, versions: versions[name] }));
  }
  const settings = { registry, noproxy: "127.0.0.1", audit: "false", fund: "false", update_notifier: "false" };
  const folders = { cache: "cache", cache_dir: "cache", store_dir: "store", userconfig: "npmrc" };
  return Object.fromEntries([
    ...each(settings, (key, value) => [`npm_config_${key}`, value]),
    ...each(folders, (key, name) => [`npm_config_${key}`, join(folder, name)]),
  ]);
}

const node = {
  publish: serveRegistry,
  project: (needs) => ({ "package.json": JSON.stringify({ name: "app", dependencies: ranges(needs) }) }),
};

const crate = (name, version, needs) => ({
  "Cargo.toml": [
    `[package]\nname = "${name}"\nversion = "${version}"\nedition = "2021"\n[dependencies]`,
    ...each(needs, (need, wanted) => `${need} = "${wanted.isExact ? "=" : ""}${wanted.version}"`),
  ].join("\n"),
  "src/lib.rs": "",
});

/** A second major version would be another module. */
const goVersion = (version) => `v1.${VERSIONS.indexOf(version)}.0`;
const goPath = (name) => `example.test/${name}`;
const goSource = (name, needs) =>
  [`package ${name}`, ...each(needs, (need) => `import _ "${goPath(need)}"`)].join("\n");
const goModule = (name, needs) =>
  [
    `module ${goPath(name)}\n\ngo 1.17\n`,
    ...each(needs, (need, { version }) => `require ${goPath(need)} ${goVersion(version)}`),
  ].join("\n");

const pep508 = (name, { version, isExact }) => `${name}${isExact ? "==" : "~="}${version.slice(0, 3)}`;

/**
 * `publish` gives the environment in which the tool sees those packages alone. `project` gives the files that a person
 * writes, `locks` names those that the tool writes with the commands `lock`, and `frozen` must not change them.
 */
export const TOOLS = {
  npm: {
    ...node,
    locks: ["package-lock.json"],
    lock: () => ["npm install --package-lock-only"],
    frozen: "npm ci --dry-run",
  },
  pnpm: {
    ...node,
    locks: ["pnpm-lock.yaml"],
    lock: () => ["pnpm install --lockfile-only --no-frozen-lockfile"],
    frozen: "pnpm install --frozen-lockfile",
  },
  cargo: {
    publish(folder, packages) {
      for (const { name, version, needs } of packages) {
        const sum = createHash("sha256")
          .update(name + version)
          .digest("hex");
        writeFiles(join(folder, "crates", `${name}-${version}`), {
          ...crate(name, version, needs),
          ".cargo-checksum.json": JSON.stringify({ files: {}, package: sum }),
        });
      }
      const config = '[source.crates-io]\nreplace-with = "local"\n[source.local]\ndirectory = "crates"\n';
      writeFiles(folder, { "home/config.toml": config });
      return { CARGO_HOME: join(folder, "home"), CARGO_NET_OFFLINE: "true" };
    },
    project: (needs) => crate("app", "0.1.0", needs),
    locks: ["Cargo.lock"],
    lock: () => ["cargo metadata --format-version 1"],
    frozen: "cargo metadata --format-version 1 --locked",
  },
  go: {
    publish(folder, packages) {
      for (const { name, version, needs } of packages) {
        const [tag, module] = [goVersion(version), goModule(name, needs)];
        const files = { "go.mod": module, "a.go": goSource(name, needs) };
        writeFiles(join(folder, "proxy", goPath(name), "@v"), {
          [`${tag}.info`]: JSON.stringify({ Version: tag }),
          [`${tag}.mod`]: module,
          [`${tag}.zip`]: archive(join(folder, "pack"), "zip", files, `${goPath(name)}@${tag}/`),
        });
      }
      const GOPROXY = `file://${join(folder, "proxy")}`;
      return { GOPROXY, GOSUMDB: "off", GOTOOLCHAIN: "local", GOFLAGS: "-modcacherw", GOPATH: join(folder, "path") };
    },
    project: (needs) => ({ "a.go": goSource("app", needs) }),
    start: { "go.mod": goModule("app", {}) },
    locks: ["go.mod", "go.sum"],
    lock: (change) => [
      ...each(change, (name, wanted) => (wanted ? `go get ${goPath(name)}@${goVersion(wanted.version)}` : [])).flat(),
      "go mod tidy",
    ],
    frozen: "go build -mod=readonly .",
  },
  uv: {
    publish(folder, packages) {
      for (const { name, version, needs } of packages) {
        const requires = each(needs, (need, wanted) => `Requires-Dist: ${pep508(need, wanted)}\n`).join("");
        const metadata = `Metadata-Version: 2.1\nName: ${name}\nVersion: ${version}\n${requires}`;
        const wheel = archive(join(folder, "pack"), "zip", { [`${name}-${version}.dist-info/METADATA`]: metadata });
        writeFiles(folder, { [`wheels/${name}-${version}-py3-none-any.whl`]: wheel });
      }
      const config = `no-index = true\nfind-links = [${JSON.stringify(join(folder, "wheels"))}]\n`;
      writeFiles(folder, { "uv.toml": config });
      return { UV_CONFIG_FILE: join(folder, "uv.toml"), UV_OFFLINE: "1", UV_CACHE_DIR: join(folder, "cache") };
    },
    project: (needs) => ({
      "pyproject.toml": `[project]\nname = "app"\nversion = "0.1.0"\nrequires-python = ">=3.8"
dependencies = ${JSON.stringify(each(needs, pep508))}\n`,
    }),
    locks: ["uv.lock"],
    lock: () => ["uv lock"],
    frozen: "uv lock --locked",
  },
};

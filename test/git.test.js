import { join } from "node:path";
import { blobSizes, inBatches, readBlobs } from "../src/git/blobs";
import { Git, isAtLeast, openRepository } from "../src/git/repository";
import { repository, workspace } from "./support/workspace";

test("a failure is an error even when git says nothing", async () => {
  const git = new Git(repository().dir);
  await expect(git.run(["config", "no.such"])).rejects.toThrow("git config: failed with status 1");
  expect((await git.run(["config", "no.such"], { accept: [1] })).status).toBe(1);
  expect(await git.commit("--all")).toBeUndefined();
});

test("git's own variables reach it", async () => {
  const git = new Git(repository().dir, { GIT_CONFIG_PARAMETERS: "'core.pager=most'", GIT_EDITOR: "ed" });
  expect(await git.text(["config", "core.pager"])).toBe("most");
  expect(await git.text(["var", "GIT_EDITOR"])).toBe("ed");
});

test("a missing git and a missing repository are named", async () => {
  const { dir } = workspace();
  await expect(new Git(dir, { PATH: dir }).version()).rejects.toThrow("git could not be started");
  await expect(openRepository(dir)).rejects.toThrow("not a git repository");
});

test("blobs come back byte for byte, from any folder of the work tree", async () => {
  const repo = repository();
  const files = { "sub/binary": Buffer.from([0xff, 0, 10, 0xe9]), empty: Buffer.alloc(0), text: Buffer.from("1\n") };
  repo.commit(files);
  const git = await openRepository(join(repo.dir, "sub"));
  const ids = Object.keys(files).map((path) => repo.mustGit("rev-parse", `HEAD:${path}`));
  expect(git.cwd).toBe(repo.dir);
  expect([...(await readBlobs(git, [...ids, ...ids])).values()]).toEqual(Object.values(files));
  expect([...(await blobSizes(git, ids)).values()]).toEqual([4, 0, 2]);
  expect((await readBlobs(git, [])).size).toBe(0);
  await expect(readBlobs(git, ["1".repeat(40)])).rejects.toThrow("is missing");
});

test("batches keep their order, and an item that is too large stands alone", () => {
  expect(inBatches([9, 2, 3, 1], (size) => size, 5)).toEqual([[9], [2, 3], [1]]);
});

test("versions compare as numbers", () => {
  expect(["2.9.5", "2.38", "2.38.1", "3.0"].map((v) => isAtLeast(v, "2.38"))).toEqual([false, true, true, true]);
});

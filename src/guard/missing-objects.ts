import { messageOf, OffsideError } from "../errors";
import { MissingObjectError } from "../git/blobs";
import { type Git, GitError } from "../git/repository";

const UNREADABLE =
  /unable to read|could not read|bad (tree )?object|not a tree|missing|corrupt|not something we can merge/i;

/** Adds the cure to an error that comes of an object that git cannot read. Other errors pass unchanged. */
export async function withCure(error: unknown, git: Git): Promise<unknown> {
  if (!(error instanceof MissingObjectError || (error instanceof GitError && UNREADABLE.test(error.message)))) {
    return error;
  }
  const promisors = await git.tryText(["config", "--get-regexp", String.raw`^remote\..*\.promisor$`]);
  const remote = /^remote\.(.*)\.promisor true$/m.exec(promisors ?? "")?.[1];
  const cure = remote
    ? `This is a partial clone: clone without a filter, or run \`git fetch --refetch --no-filter ${remote}\``
    : "Run `git fetch --refetch origin` to get the missing objects again";
  return new OffsideError(`${messageOf(error)}\n${cure}`);
}

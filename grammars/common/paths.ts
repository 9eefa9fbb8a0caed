// Paths of a repository, which have slashes on every system. The root is "".

/** The folders above a path, nearest first, each with its closing slash. */
export function foldersAbove(path: string): string[] {
  const parts = path.split("/").slice(0, -1);
  return [...parts.map((_, up) => `${parts.slice(0, parts.length - up).join("/")}/`), ""];
}

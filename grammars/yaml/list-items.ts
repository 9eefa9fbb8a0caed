import type { Member } from "../../src/language/profile";

interface KnownList {
  /** The keys of an item that together identify it. The first must be there. */
  readonly by: readonly string[];
  readonly isFree?: boolean;
}

const SET: KnownList = { by: ["name"], isFree: true };
const SEQUENCE: KnownList = { by: ["name"] };

/** The lists of Kubernetes, Helm, workflows and OpenAPI whose items have a name, by the key that they stand under. */
const LISTS: Readonly<Record<string, KnownList>> = {
  env: SET,
  extraEnv: SET,
  volumes: SET,
  containers: SET,
  ports: SET,
  imagePullSecrets: SET,
  secrets: SET,
  maintainers: SET,
  tags: SET,
  volumeMounts: { by: ["mountPath"], isFree: true },
  parameters: { by: ["name", "in"], isFree: true },
  dependencies: { by: ["name", "alias"], isFree: true },
  initContainers: SEQUENCE,
};

/** Describes an item of the list under `listKey`. In any other list an `id` identifies it, and its order counts. */
export function listItem(listKey = "", valueOf: (key: string) => string | undefined): Member | undefined {
  const { by, isFree } = Object.hasOwn(LISTS, listKey) ? LISTS[listKey]! : { by: ["id"], isFree: false };
  const values = by.map(valueOf);
  if (values[0] === undefined) return undefined;
  return { name: values.join(" ").trim(), noun: by[0]!, unique: "merge", section: isFree ? 0 : undefined };
}

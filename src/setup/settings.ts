import type { Git } from "../git/repository";

export const DRIVER_NAME = "offside";
export const DRIVER_KEY = `merge.${DRIVER_NAME}.driver`;
/** Names the driver that merges several common ancestors into one. Without `DRIVER_KEY` it makes every merge fail. */
export const RECURSIVE_KEY = `merge.${DRIVER_NAME}.recursive`;
export const HOOK_KEY = `${DRIVER_NAME}.guard`;
export const DIFFTOOL_KEY = `difftool.${DRIVER_NAME}.cmd`;

/** One of git's configuration files, in which offside can make settings and take them back. */
export class Settings {
  constructor(
    private readonly git: Git,
    private readonly file: "--local" | "--global",
  ) {}

  private async values(): Promise<Map<string, string>> {
    // Listing fails when the file does not exist yet.
    const entries = await this.git.fields(["config", this.file, "--list", "-z"], { accept: [0, 128] });
    return new Map(entries.map((entry) => [entry.split("\n", 1)[0]!, entry.slice(entry.indexOf("\n") + 1)]));
  }

  private async write(key: string, value: string | undefined): Promise<void> {
    const change = value === undefined ? ["--unset-all", key] : ["--replace-all", "--", key, value];
    await this.git.run(["config", this.file, ...change]);
  }

  /** Remembers each value of the user's that it replaces. Gives the keys that changed. */
  async set(wanted: Readonly<Record<string, string>>): Promise<string[]> {
    const values = await this.values();
    const changed = Object.keys(wanted).filter((key) => values.get(key) !== wanted[key]);
    for (const key of changed) {
      const old = values.get(key);
      if (old !== undefined && !isOurs(key, old)) await this.write(keyOfReplaced(key), old);
      await this.write(key, wanted[key]);
    }
    return changed;
  }

  /** Puts back what `set` replaced, but leaves what the user has set since. Gives the keys that changed. */
  async restore(keys: readonly string[]): Promise<string[]> {
    const values = await this.values();
    const changed = keys.filter((key) => values.has(key) && isOurs(key, values.get(key)!));
    for (const key of keys) {
      const replaced = values.get(keyOfReplaced(key));
      if (changed.includes(key)) await this.write(key, replaced);
      if (replaced !== undefined) await this.write(keyOfReplaced(key), undefined);
    }
    return changed;
  }
}

function isOurs(key: string, value: string): boolean {
  return key === RECURSIVE_KEY || /(^|\s)offside(\s|$)/.test(value);
}

function keyOfReplaced(key: string): string {
  return `offside.${key}.replaced`;
}

/**
 * Goes into the bundles. Each label holds what its language is recognised by, and `load`, which evaluates the
 * whole profile. That is called when one of the other `keys` is first asked for.
 */
export function deferredLanguages(labels, keys) {
  const unloaded = {};
  for (const key of keys) {
    Object.defineProperty(unloaded, key, {
      get() {
        return Object.setPrototypeOf(this, this.load())[key];
      },
    });
  }
  return labels.map((label) => Object.assign(Object.create(unloaded), label));
}

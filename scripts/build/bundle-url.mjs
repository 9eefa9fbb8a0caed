export const bundle = {
  get url() {
    return process.getBuiltinModule("node:url").pathToFileURL(__filename).href;
  },
};

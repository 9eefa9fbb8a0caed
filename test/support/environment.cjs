const { TestEnvironment } = require("jest-environment-node");

/** Hands tests node's own `require`: a native parser can be loaded only once in a process, not once a test file. */
module.exports = class extends TestEnvironment {
  async setup() {
    await super.setup();
    this.global.requireOutsideJest = require;
  }
};

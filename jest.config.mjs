export default {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.js"],
  testEnvironment: "<rootDir>/test/support/environment.cjs",
  transform: { "\\.(ts|js)$": "<rootDir>/test/support/transform.cjs" },
  // ESM-only packages are compiled like our own source.
  transformIgnorePatterns: [
    "/dist/(?!.*node_modules)",
    "/node_modules/(?!(string-width|get-east-asian-width|strip-ansi|ansi-regex)/)",
  ],
  moduleNameMapper: { "/installation$": "<rootDir>/test/support/installation.js" },
  testTimeout: 120_000,
};

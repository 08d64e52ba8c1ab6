module.exports = {
  maxWorkers: 4,
  rootDir: "../../..",
  roots: ["<rootDir>/examples/tests/jest"],
  testMatch: ["**/*.test.cjs"],
};

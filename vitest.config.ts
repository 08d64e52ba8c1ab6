import { defineConfig } from "vitest/config";

const LIMITS = { testTimeout: 180_000, hookTimeout: 180_000 };

export default defineConfig(({ mode }) => ({
  // Vite would warn of every source map that the workflow parser ships without its source.
  logLevel: "error",
  test:
    // The install checks try the committed dist/ and not the sources, so they have a command of their own.
    mode === "install"
      ? { ...LIMITS, include: ["test/package/*.check.ts"] }
      : {
          ...LIMITS,
          include: ["test/**/*.test.ts"],
          globalSetup: ["test/support/global-setup.ts"],
          // The parser imports JSON in a way that only a bundler takes.
          server: { deps: { inline: ["@actions/workflow-parser"] } },
        },
}));

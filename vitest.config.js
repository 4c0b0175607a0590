import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.{ts,tsx}", "fixtures/hosts/**/*.test.mjs"],
    exclude: ["test/ssh/**", "test/fleet/**", "test/browser/**"],
    maxWorkers: "100%",
    // A worker keeps its modules from one file to the next. Loading them takes longer than most tests.
    isolate: false,
    globalSetup: "test/support/build-first.ts",
    // Tests wait for a state, so this only bounds one that never comes.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { requireAssertions: true, poll: { timeout: 60_000, interval: 20 } },
  },
});

import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { drawingFiles } from "./.config/build/drawing.mjs";

// Every process that a test starts would parse these certificates, and none has a use for them.
delete process.env.NODE_EXTRA_CA_CERTS;

/** Screens are tested with the Ink and React that ship, which are also several times quicker. */
const alias = Object.entries(drawingFiles).map(([name, file]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(`dist/${file}.js`, import.meta.url)),
}));

export default defineConfig({
  oxc: { jsx: { development: false } },
  test: {
    include: ["test/**/*.test.{ts,tsx}", "fixtures/hosts/**/*.test.mjs"],
    exclude: ["test/ssh/**", "test/fleet/**", "test/browser/**", "test/manual/**"],
    alias,
    server: { deps: { external: [/\/dist\//] } },
    // A worker often waits for a disk or a time limit, so one more keeps every core at work.
    maxWorkers: availableParallelism() + 1,
    // A worker keeps its modules from one file to the next. Loading them takes longer than most tests.
    isolate: false,
    globalSetup: "test/support/build-first.ts",
    // Tests wait for a state, so this only bounds one that never comes.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { requireAssertions: true, poll: { timeout: 60_000, interval: 20 } },
  },
});

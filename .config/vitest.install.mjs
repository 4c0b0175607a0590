import base from "../vitest.config.js";

// An install may have to compile SQLite, which takes minutes.
const limit = 20 * 60_000;

export default {
  test: {
    ...base.test,
    include: ["test/install/*.install.ts"],
    globalSetup: [],
    testTimeout: limit,
    hookTimeout: limit,
  },
};

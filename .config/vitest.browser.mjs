import base from "../vitest.config.js";

export default {
  ...base,
  test: { ...base.test, include: ["test/browser/**/*.test.ts"], exclude: [], testTimeout: 600_000 },
};

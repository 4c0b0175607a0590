import base from "../vitest.config.js";

export default {
  ...base,
  test: { ...base.test, include: ["test/fleet/**/*.test.ts"], exclude: [], maxWorkers: "100%" },
};

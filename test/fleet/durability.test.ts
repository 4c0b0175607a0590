import { test } from "vitest";
import { expectToSurviveKills } from "../support/killed-writers.ts";

test(
  "200 kills during writes lose no acknowledged change and leave none half made",
  () => expectToSurviveKills(200),
  300_000,
);

import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkEnvironment } from "../../src/check/check.ts";
import { emptyEnvironment } from "../support/environment.ts";
import { register, startHost } from "../support/hosting.ts";

const script =
  (text, mode = 0o755) =>
  (file) =>
    writeFileSync(file, text, { mode });

async function attempt(make, record) {
  const site = emptyEnvironment();
  make(join(site.environment.folder, "job.sh"));
  register(site, "JOB", { kind: "COMMAND", target: "./job.sh", ...record });
  const findings = (await checkEnvironment(site.admin)).filter(({ number }) => number === 5518);
  const called = await startHost(site)
    .session.call("JOB")
    .catch((thrown) => thrown);
  return { checked: findings.map(({ text }) => text).join(), called: called.message };
}

const sound = script("#!/bin/sh\necho {}\n");

test.each([
  ["Windows line ends", script("#!/bin/sh\r\necho {}\r\n"), {}],
  ["Windows line ends", script("#!/usr/bin/env sh\r\necho {}\r\n"), {}],
  ["Windows line ends", script("cd .\r\n"), { target: "sh job.sh" }],
  ["byte-order mark", script("\ufeff#!/usr/bin/env node\nconsole.log('{}')\n"), {}],
  ["interpreter /no/such/sh", script("#!/no/such/sh\n"), {}],
  ["interpreter nosuchtool", script("#!/usr/bin/env nosuchtool\n"), { kind: "RESIDENT" }],
  ["no execute bit", script("#!/bin/sh\n", 0o644), {}],
  ["is a folder", mkdirSync, {}],
  ["is a link", (file) => symlinkSync("gone", file), {}],
  ["gone does not exist", sound, { target: "true", directory: "gone" }],
  ["job.sh does not exist", sound, { target: "true", directory: "job.sh" }],
  ["not found in PATH", sound, { target: "job.sh" }],
  ["other.sh was not found", sound, { target: "sh other.sh" }],
])("a call and check both say: %s (%#)", async (cause, make, record) => {
  const naming = expect.stringContaining(cause);
  expect(await attempt(make, record)).toEqual({ checked: naming, called: naming });
});

test.each([
  [sound, {}],
  [script("#!/usr/bin/env node\r\n1;\r\n", 0o644), { target: "node job.sh" }],
  [sound, { target: "sh -c true" }],
])("a command that runs draws no finding (%#)", async (make, record) => {
  expect(await attempt(make, record)).toEqual({ checked: "", called: "" });
});

import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { eventExtensionKind } from "../../src/records/kinds/event-extension.ts";
import { add } from "../../src/records/records.ts";
import { callCounts } from "../../src/store/tables/call-counts.ts";
import { demoEnvironment } from "../support/demo.ts";
import { signOn } from "../support/driver.ts";

/** The demo, with its audit trail written as Voucher Entry starts. */
function audited(onError) {
  const demo = demoEnvironment();
  const key = { program: "P04105", event: "JDES0003", extension: "AUDIT", data: "" };
  add(demo.admin, eventExtensionKind, { ...key, sequence: 10, enabled: "Y", onError });
  const traces = () => [
    existsSync(join(demo.environment.folder, "data/audit.log")),
    callCounts.find(demo.store, key) !== undefined,
  ];
  return { environment: demo.environment, traces };
}

test.each([
  ["S", "Extensibility"],
  ["C", "Voucher Entry"],
])("a read-only session calls no program that may write: On Error %s", async (onError, title) => {
  const { environment, traces } = audited(onError);
  const screen = await signOn(environment, { readOnly: true });
  await screen.type("P04105{Enter}");
  expect(screen.lines[0]).toContain(title);
  expect(screen.message).toMatch(/AUDIT.*read-only/);
  await screen.type("{Ctrl+C}");
  await screen.session.ended;
  expect(traces()).toEqual([false, false]);

  const usual = await signOn(environment, { start: "P04105" });
  await usual.type("{Ctrl+C}");
  await usual.session.ended;
  expect(traces()).toEqual([true, true]);
});

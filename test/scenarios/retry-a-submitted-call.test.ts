import { expect, test } from "vitest";
import { checkEnvironment } from "../../src/check/check.ts";
import { callLog, traceOf } from "../../src/store/tables/call-log.ts";
import { signOn } from "../support/driver.ts";
import { startHost } from "../support/hosting.ts";
import { addOperator } from "../support/people.ts";
import { submittingSite, workOnce } from "../support/submitting.ts";

test("an operator finds failed calls, cancels one, retries the rest, and is told that no worker runs", async () => {
  let status = 500;
  const site = await submittingSite((_, response) => response.writeHead(status).end());
  const { fire, runtime } = startHost(site);
  for (const NOTE of ["first", "second", "third"]) await fire({ NOTE });
  await workOnce(runtime, { mostAttempts: 1 });
  const top = JSON.parse(site.queued()[0].content).parameters.TEXT;
  const findings = async () => (await checkEnvironment(site.admin)).map(({ number }) => number);
  expect(await findings()).toContain(8322);

  addOperator(site.admin, "VIEWER", { P98XSB: "inquire run" });
  const viewer = await signOn(site.environment, { user: "VIEWER", start: "P98XSB" });
  await (await viewer.fill({ option: "6" }, 0)).type("{Enter}");
  expect(viewer.message).toContain("(2205)");

  const screen = await signOn(site.environment, { start: "P98XSB" });
  expect(screen.text.match(/ORDERS +TELL +failed +1 /g)).toHaveLength(3);
  expect(screen.text).toContain("No worker is running.");
  await (await screen.fill({ option: "5" }, 0)).type("{Enter}");
  expect(screen.text).toMatch(new RegExp(`TEXT +'${top}'`));
  await screen.type("{F12}");
  await (await screen.fill({ option: "4" }, 0)).type("{Enter}{Enter}");
  expect(screen.message).toContain("ADMIN cancelled call");
  expect(callLog.select(site.store).map((entry) => traceOf(entry)?.passed.TEXT)).toContain(top);

  await screen.type("{F6}");
  expect(screen.text.match(/TELL +waiting +0/g)).toHaveLength(2);
  expect(await findings()).toContain(8320);
  status = 204;
  expect(await workOnce(runtime)).toEqual({ made: 2, failed: 0 });
  expect((await screen.type("{F5}")).text).toContain("No submitted call is waiting");
});

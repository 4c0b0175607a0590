// What every kind of called program must do, on every kind of host.
import { describe, expect, test } from "vitest";
import { eventExtensionKind } from "../../src/records/kinds/event-extension.ts";
import { programKind } from "../../src/records/kinds/program.ts";
import { callCounts } from "../../src/store/tables/call-counts.ts";
import { addCallee } from "./callee-kinds.ts";
import { alter, both, extend } from "./hosting.ts";
import { ordersWith } from "./sites.ts";

const withIdle = ordersWith("IDLE", "() => {}");

/** FIRST calls the program under test, and SECOND shows whether the event went on. */
async function hostCalling(kind, start) {
  const site = await withIdle();
  await addCallee(site, kind);
  const first = extend(site, "FIRST", "CALLED", {
    lines: [both("TEXT", "NOTE"), both("RESULT", "TOTAL")],
  });
  extend(site, "SECOND", "IDLE");
  const host = await start(site);
  // The least that a screen host does: load the member, and run it until it ends.
  host.runtime.terminal = {
    openScreen: async ({ program }, parameters, context) =>
      (await host.runtime.load(program)).run(parameters, context),
  };
  return { site, first, ...host };
}

const called = (...outcomes) =>
  outcomes.map((outcome, index) => ({ extension: ["FIRST", "SECOND"][index], outcome }));

/** `start` gives a host of the site, with a `catchUp` that waits until it has every change. */
export function describeConformance(kinds, start) {
  describe.each(kinds)("a called program of kind %s", (kind) => conformance(kind, start));
}

function conformance(kind, start) {
  // A method takes values and returns one, so it has no reply to shape and no context to use.
  const replies = kind !== "METHOD";

  test("gets its parameters, and what it changes is copied back", async () => {
    const { site, first, fire, session } = await hostCalling(kind, start);
    expect(await fire({ NOTE: "né '$(日本)'" })).toEqual({
      calls: called("ok", "ok"),
      stopped: false,
      message: "",
      NOTE: "né '$(日本)'",
      TOTAL: "12.50",
    });
    const amounts = ["1.01", "-2.02", "3.03", "9999999.99"];
    const together = await Promise.all(amounts.map((NOTE) => fire({ NOTE })));
    expect(together.map(({ TOTAL }) => TOTAL)).toEqual(amounts);
    expect((await session.call("called", ["7"])).parameters).toEqual({ TEXT: "7", RESULT: "7.00" });
    await expect
      .poll(() => callCounts.find(site.store, first))
      .toMatchObject({
        count: 5,
        failures: 0,
        lastOutcome: "ok",
      });
    if (!replies) return;

    expect(await fire({ NOTE: "nothing", TOTAL: "3" })).toMatchObject({
      stopped: false,
      TOTAL: "3.00",
    });
    expect(await fire({ NOTE: "inform" })).toMatchObject({
      stopped: false,
      message: "Hello, ADMIN.",
    });
    expect(await fire({ NOTE: "reject", TOTAL: "3" })).toMatchObject({
      calls: called("rejected"),
      stopped: true,
      message: "Over the limit.",
      TOTAL: "3.00",
    });
  });

  test("can fail in any way: nothing is copied back, and On Error decides", async () => {
    const { site, first, fire, catchUp } = await hostCalling(kind, start);
    const faults = {
      throw: kind === "HTTP" ? /status 500/ : /out of order/,
      "throw undefined": /threw undefined|exit code 1|status 500/,
      "no number": /RESULT: 'twelve' is not a number/,
      oversized: /over the limit of 1 MB/,
      ...(replies && {
        "wrong type": /RESULT must be text, and is a number/,
        misspelt: /RESALT is not a parameter/,
        malformed: /Bad reply: it is a list/,
      }),
    };
    for (const [NOTE, reason] of Object.entries(faults)) {
      const fired = await fire({ NOTE, TOTAL: "3" });
      expect(fired).toMatchObject({ calls: called("failed"), stopped: true, NOTE, TOTAL: "3.00" });
      expect(fired.message).toMatch(/^Extension FIRST failed: .* \(5001\)$/);
      expect(fired.message).toMatch(reason);
    }
    alter(site, eventExtensionKind, first, { onError: "C" });
    await catchUp();
    expect(await fire({ NOTE: "throw" })).toMatchObject({
      calls: called("failed", "ok"),
      stopped: false,
      message: expect.stringContaining("FIRST"),
    });
    expect(await fire()).toMatchObject({ calls: called("ok", "ok"), TOTAL: "12.50" });
  });

  test.skipIf(kind === "SCREEN")(
    "is given up at its time limit, and can be called again",
    async () => {
      const { site, fire, catchUp } = await hostCalling(kind, start);
      const limit = async (timeout) => {
        alter(site, programKind, { program: "CALLED" }, { timeout });
        await catchUp();
      };
      await limit(1);
      expect(await fire({ NOTE: "hang", TOTAL: "3" })).toMatchObject({
        calls: called("failed"),
        message: expect.stringContaining("within the limit of 1 s"),
        TOTAL: "3.00",
      });
      await limit(60);
      expect(await fire()).toMatchObject({ stopped: false, TOTAL: "12.50" });
    },
  );
}

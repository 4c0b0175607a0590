// A host and its set-up are deployed at different times.
import { spawnSync } from "node:child_process";
import { hostname } from "node:os";
import { expect, test } from "vitest";
import { checkEnvironment } from "../../src/check/check.ts";
import { eventExtensionKind } from "../../src/records/kinds/event-extension.ts";
import { programKind } from "../../src/records/kinds/program.ts";
import { alpha, packed } from "../../src/runtime/program-api.ts";
import { hostDeclarations } from "../../src/store/tables/host-declarations.ts";
import { addModule, alter, both, extend, orders } from "../support/hosting.ts";
import { ordersSite } from "../support/sites.ts";
import { register, startHost } from "../support/hosting.ts";

const { NOTE, TOTAL } = orders.files.ORDER;

/** NOTED needs only NOTE, and DOUBLE only TOTAL. */
async function twoExtensions() {
  const site = await ordersSite();
  await addModule(site, "CALLED", `({ AMOUNT }) => ({ TEXT: "seen", AMOUNT: String(AMOUNT * 2) })`);
  const lines = (TEXT, AMOUNT) => [
    { parameter: "TEXT", ...TEXT },
    { parameter: "AMOUNT", ...AMOUNT },
  ];
  extend(site, "NOTED", "CALLED", { sequence: 1, lines: lines(both("TEXT", "NOTE")) });
  const double = extend(site, "DOUBLE", "CALLED", {
    sequence: 2,
    lines: lines({}, both("AMOUNT", "TOTAL")),
  });
  const host = startHost(site);
  async function fireWith(variables, values, from = host) {
    const attached = from.session.attach("ORDERS", { variables }, values);
    const { calls, message } = await attached.fire("JDES0004", "A");
    return { outcomes: calls.map(({ outcome }) => outcome), message, ...attached.variables };
  }
  return { site, double, fireWith, ...host };
}

test("only an enabled extension that needs what the host lacks is affected", async () => {
  const { site, double, fireWith, runtime } = await twoExtensions();
  expect(await fireWith({ NOTE, total: TOTAL, NEW: alpha(3) }, { total: 4, NEW: "x" })).toEqual({
    outcomes: ["ok", "ok"],
    message: "",
    NOTE: "seen",
    total: "8.00",
    NEW: "x",
  });
  expect(await fireWith({ NOTE })).toEqual({
    outcomes: ["ok", "failed"],
    message: "Extension DOUBLE failed: This host of ORDERS has no TOTAL. (5001)",
    NOTE: "seen",
  });
  expect((await fireWith({ NOTE, TOTAL: alpha(9) }, { TOTAL: "4" })).message).toContain(
    "has TOTAL as A 9, not P 9,2.",
  );
  alter(site, eventExtensionKind, double, { enabled: "N" });
  runtime.refresh();
  expect(await fireWith({ NOTE })).toEqual({ outcomes: ["ok"], message: "", NOTE: "seen" });
});

test("a variable of another size works, and a value that would lose digits fails the call", async () => {
  const { fireWith } = await twoExtensions();
  const sized = async (type, value) => {
    const fired = await fireWith({ NOTE, TOTAL: type }, { TOTAL: value });
    return [fired.outcomes[1], fired.TOTAL];
  };
  expect(await sized(packed(13, 3), 21)).toEqual(["ok", "42.000"]);
  expect(await sized(packed(13, 3), 1_000_000_021)).toEqual(["failed", "1000000021.000"]);
  expect(await sized(packed(2, 0), 21)).toEqual(["ok", "42"]);
  expect(await sized(packed(2, 0), 51)).toEqual(["failed", "51"]);
});

test("check names the host that an extension fails on, until a later one has taken its place", async () => {
  const { site, fireWith, runtime } = await twoExtensions();
  const errors = async () =>
    (await checkEnvironment(site.admin)).filter(({ severity }) => severity === "error");
  await fireWith({ NOTE, TOTAL, NEW: alpha(3) });
  runtime.writeLog();
  expect(await errors()).toEqual([]);

  const old = startHost(site);
  await fireWith({ NOTE }, {}, old);
  old.runtime.writeLog();
  expect(await errors()).toMatchObject([
    { number: 8002, text: expect.stringMatching(/DOUBLE fails on host .*, which has no TOTAL\.$/) },
  ]);
  await old.runtime.close();
  expect(await errors()).toEqual([]);

  const killed = `${hostname()}:${spawnSync("true").pid}`;
  site.store.run("UPDATE host_declarations SET host = ?, ended = 'N' WHERE ended = 'Y'", killed);
  expect([hostDeclarations.where(site.store, { host: killed }).length, await errors()]).toEqual([
    1,
    [],
  ]);
});

test("a change makes again only the plans that it touches, and a sign-on sees it", async () => {
  const { site, double, runtime } = await twoExtensions();
  register(site, "OTHER", { kind: "HOST" });
  const live = ["ORDERS", "OTHER"].map((program) => runtime.setup.plan(program));
  const remade = (change) => {
    const before = live.map(({ current }) => current);
    change();
    runtime.signOn({ user: "ANYONE" });
    return live.map(({ current }, index) => current !== before[index]);
  };
  expect(remade(() => alter(site, eventExtensionKind, double, { text: "x" }))).toEqual([
    true,
    false,
  ]);
  expect(remade(() => alter(site, programKind, { program: "CALLED" }, { timeout: 5 }))).toEqual([
    true,
    false,
  ]);
  expect(remade(() => register(site, "THIRD", { kind: "HOST" }))).toEqual([false, false]);
});

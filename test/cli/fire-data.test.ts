import { expect, test } from "vitest";
import { p98x } from "../support/command.ts";
import { addModule, extend } from "../support/hosting.ts";
import { ordersSite } from "../support/sites.ts";

test("an update with no data warns, once, of the guards that it passes over", async () => {
  const site = await ordersSite();
  await addModule(site, "GUARD", "() => {}");
  extend(site, "ALWAYS", "GUARD");
  extend(site, "ONADD", "GUARD", { data: "A" });
  extend(site, "AFTER", "GUARD", { event: "JDES0005" });
  const input = ["JDES0004", "JDES0004", "JDES0005"]
    .map((event) => `${JSON.stringify({ program: "ORDERS", event })}\n`)
    .join("");
  for (const words of [["ORDERS", "JDES0004"], ["--stream"]]) {
    const { code, stderr } = await p98x(["fire", ...words, ...site.flags], { input });
    expect([code, stderr.match(/\(8013\)/g)]).toEqual([0, ["(8013)"]]);
    expect(stderr).toContain("extensions for A were");
  }
});

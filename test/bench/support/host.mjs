// The benchmark as a host, through the built library. Its members and set-up are in host/.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { open } from "p98x";
import orders from "../host/ORDERS.mjs";
import { benchFile } from "./processes.mjs";
import { site } from "./sites.mjs";

export async function prepareHost({ run, folder }) {
  await run("init");
  cpSync(benchFile("host"), join(folder, "source/CUSTOM/JDESRC"), { recursive: true });
  cpSync(benchFile("peers/json-lines.cjs"), join(folder, "json-lines.cjs"));
  await run("import", benchFile("host/programs.bundle"));
  await run("compile", "*ALL");
  await run("build-parms", "STEP");
  await run("import", benchFile("host/extensions.bundle"));
}

export const hostSite = () => site("host", prepareHost);

/** Gives `work` program ORDERS, signed on and attached. */
export async function withHost(work) {
  const environment = open(await hostSite());
  try {
    const values = { NOTE: "RUSH", TOTAL: "12.50" };
    return await work(environment.signOn("ADMIN").attach("ORDERS", orders, values));
  } finally {
    await environment.close();
  }
}

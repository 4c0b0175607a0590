import { afterAll, beforeAll, expect } from "vitest";
import { programKind } from "../../src/records/kinds/program.ts";
import { readRevision } from "../../src/store/tables/revision.ts";
import { programs } from "../../src/store/tables/programs.ts";
import { describeConformance } from "../support/conformance.ts";
import { startFollower, startWatching } from "../support/fleet.ts";
import { alter } from "../support/hosting.ts";
import { startPostgres } from "../support/postgres.ts";

let server;
beforeAll(async () => void (server = await startPostgres()));
afterAll(() => server.remove());

// A screen needs a terminal and a method its plug-in, and publish says so.
describeConformance(["MODULE", "PROCEDURE", "COMMAND", "RESIDENT", "HTTP"], async (site) => {
  // A command must be installed on the host, and the environment's folder stands in for that place.
  if (/COMMAND|RESIDENT/.test(programs.find(site.store, { program: "CALLED" }).kind)) {
    alter(site, programKind, { program: "CALLED" }, { directory: site.environment.folder });
  }
  const url = server.url(await server.createDatabase());
  await startWatching(site, url);
  const host = await startFollower(site, url);
  const revision = () => host.runtime.setup.read(({ head }) => head.revision);
  return { ...host, catchUp: () => expect.poll(revision).toBe(readRevision(site.store)) };
});

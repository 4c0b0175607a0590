import { calleeKinds } from "../support/callee-kinds.ts";
import { describeConformance } from "../support/conformance.ts";
import { startHost } from "../support/hosting.ts";

describeConformance(calleeKinds, (site) => {
  const host = startHost(site);
  return { ...host, catchUp: () => host.runtime.refresh() };
});

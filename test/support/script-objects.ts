import { ScriptObjects } from "../../src/runtime/script-objects/script-objects.ts";
import { currencies } from "../../src/store/tables/currencies.ts";

/** One sign-on's script objects, with no host. */
export function scriptObjectsOf(environment, signOn) {
  const site = {
    ...environment,
    get currencies() {
      return currencies.select(environment.store);
    },
  };
  return new ScriptObjects(site, signOn);
}

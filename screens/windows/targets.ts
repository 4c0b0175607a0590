import { requireAdministrator } from "../../src/records/authority.ts";
import { listSource } from "../../src/ui/pager.ts";
import { chooseCode } from "../../src/ui/windows/codes.ts";
import { lookup, type Lookup } from "./lookup.ts";

/** For kind METHOD, the methods of the script objects. For any other kind, the field's help. */
export const targets: Lookup = async (launch, input, sibling) => {
  if (sibling("kind") !== "METHOD") return chooseCode(launch.stack, input);
  requireAdministrator(launch.operator);
  const { listScriptObjects } = await import("../../src/runtime/script-objects/catalogue.ts");
  const { objects } = await listScriptObjects(launch.operator.environment);
  const methods = objects.flatMap((object) =>
    object.methods.map(({ name, parameters }) => ({
      target: `${object.name}.${name}`,
      parameters,
    })),
  );
  return lookup({
    title: "Script Object Methods",
    source: () => listSource(methods, ({ target, parameters }) => `${target}(${parameters})`),
    value: ({ target }) => target,
    describe: ({ parameters }) => `(${parameters})`,
  })(launch, input, sibling);
};

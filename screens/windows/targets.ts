import { requireAdministrator } from "../../src/rules/authority.ts";
import { listSource } from "../../src/ui/pager.ts";
import { showText } from "../../src/ui/windows/text.tsx";
import { lookup, type Lookup } from "./lookup.ts";

/** For kind METHOD, the methods of the script objects. For any other kind, the field's help. */
export const targets: Lookup = async (launch, input, sibling) => {
  if (sibling("kind") !== "METHOD") {
    await showText(launch.stack, input.field.label, [input.field.help]);
    return undefined;
  }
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
    valueWidth: 40,
    source: () => listSource(methods, ({ target, parameters }) => `${target}(${parameters})`),
    value: ({ target }) => target,
    describe: ({ parameters }) => `(${parameters})`,
  })(launch, input, sibling);
};

// A command and a screen are imported by name, as in import(`./commands/${name}.ts`). A bundler has
// to see each file, so this spells the choices out, on the same line to keep the source map true.
import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";

const byName = /import\((`(\.[^`$]*\/)([^`$/]*)\$\{[^`]*\}([^`/]*)`)\)/g;

export const namedImports = {
  name: "named-imports",
  transform(code, id) {
    const spelt = code.replace(byName, (_, template, folder, start, end) => {
      const choices = readdirSync(join(dirname(id), folder))
        .filter((name) => name.startsWith(start) && name.endsWith(end))
        .map((name) => `"${folder}${name}": () => import("${folder}${name}")`);
      return `({ ${choices.join(", ")} })[${template}]()`;
    });
    return spelt === code ? null : { code: spelt, map: null };
  },
};

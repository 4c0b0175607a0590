import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { packageFile } from "../../src/store/package-files.ts";
import { emptyEnvironment } from "../support/environment.ts";
import { writeSource } from "../support/hosting.ts";
import { writeExample } from "../support/manual-members.ts";

test("the examples pass a strict type check, which knows their variables by name", () => {
  const site = emptyEnvironment();
  const names = ["DISCOUNT.ts", "TICKETS.ts", "ORDERS.mjs", "host.mjs", "lines.mjs"];
  const [folder] = names.map((name) => dirname(writeExample(site, name)));
  writeSource(
    site,
    "misuse.ts",
    `import { open } from "p98x";
    import { alpha, defineProgram } from "p98x/program";
    import orders from "./ORDERS.mjs";
    const order = open().signOn("CLERK").attach("ORDERS", orders);
    // @ts-expect-error
    order.variables.TOTEL;
    // @ts-expect-error
    order.variables.TOTAL = 1;
    order.typed.TOTAL satisfies number;
    order.typed.NOTE satisfies string;
    // @ts-expect-error
    defineProgram({ parameters: { A: alpha(1) }, run: ({ B }) => {} });
    // @ts-expect-error
    defineProgram({ parameters: { A: alpha(1) }, run: () => ({ A: 1 }) });`,
  );
  const api = (file) => [packageFile("src/api", file)];
  const compilerOptions = {
    allowJs: true,
    checkJs: true,
    typeRoots: [packageFile("node_modules/@types")],
    paths: {
      p98x: api("index.ts"),
      "p98x/program": api("program.ts"),
      "p98x/copy/*": api("copy.ts"),
    },
  };
  writeFileSync(join(folder, "package.json"), `{ "type": "module" }`);
  writeFileSync(
    join(folder, "tsconfig.json"),
    JSON.stringify({ extends: packageFile("tsconfig.json"), compilerOptions, include: ["*"] }),
  );
  const tsc = spawnSync(
    process.execPath,
    [packageFile("node_modules/typescript/bin/tsc"), "-p", folder],
    { encoding: "utf8" },
  );
  expect(tsc).toMatchObject({ stdout: "", status: 0 });
});

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { Ledger } from "../../fixtures/demo/source/DEMO/JDESRC/shared/ledger.ts";
import { packageFile } from "../../src/store/package-files.ts";
import { cli } from "./command.ts";
import { copyOf } from "./environment.ts";

let original;

/** The demo as the built command creates it. It is kept until the build or the fixtures change. */
function originalDemo() {
  const fixtures = packageFile("fixtures", "demo");
  const hash = createHash("sha256").update(readFileSync(packageFile("dist", ".inputs")));
  for (const folder of [fixtures, packageFile("db")]) {
    for (const name of readdirSync(folder, { recursive: true }).sort()) {
      const file = join(folder, name);
      if (statSync(file).isFile()) hash.update(name).update(readFileSync(file));
    }
  }
  const home = packageFile("node_modules", ".cache", "p98x", hash.digest("hex").slice(0, 16));
  if (!existsSync(join(home, "demo"))) {
    execFileSync(process.execPath, [cli, "demo", "--setup-only", "--home", home], {
      stdio: "pipe",
    });
  }
  return join(home, "demo");
}

/** A private copy of a new demo, open for the length of the test, as `emptyEnvironment` gives. */
export function demoEnvironment() {
  return copyOf((original ??= originalDemo()), "demo");
}

/** A voucher of the demo's application, as it is stored now. */
export function storedVoucher({ environment }, number) {
  return new Ledger(environment.folder).voucher(String(number));
}

/** What a form shows after a label. */
export function valueAfter(screen, label) {
  return screen.lineWith(` ${label} `).slice(23);
}

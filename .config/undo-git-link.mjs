// For `npm install -g` of a git URL, npm prepares a temporary clone with a second `npm install`,
// which inherits -g and so puts a link to the clone where the package is about to be unpacked. npm
// then deletes the clone and reports success. This puts a folder back in the link's place.
//
// That second install also discards whatever has been unpacked there. A package that bundles a
// dependency is unpacked before all its others, which is why package.json has bundleDependencies.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { join } from "node:path";

const { npm_config_global_prefix: prefix = "", _PACOTE_NO_PREPARE_: inSecondInstall } = process.env;
const installed = join(prefix, "lib", "node_modules", "p98x");
const here = process.cwd();

// A link to any other folder is wanted: `npm link` makes one.
const isTemporaryClone = /_cacache.tmp.git-clone/.test(here);
const isLinked =
  existsSync(installed) &&
  lstatSync(installed).isSymbolicLink() &&
  realpathSync(installed) === here;

if (isTemporaryClone && isLinked && !inSecondInstall) {
  unlinkSync(installed);
  mkdirSync(installed);
}

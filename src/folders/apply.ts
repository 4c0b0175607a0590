import { basename, resolve } from "node:path";
import { printable } from "../model/message.ts";
import { requireAdministrator } from "../records/authority.ts";
import { inBulk } from "../records/bulk.ts";
import type { Operator } from "../records/operator.ts";
import { transact } from "../records/transaction.ts";
import { compiles, type Compile } from "../store/tables/compiles.ts";
import type { Step } from "../transfer/importer.ts";
import { Application } from "./application.ts";
import { linkPackages } from "./link-packages.ts";
import { readMembers } from "./members.ts";
import { FolderFindings } from "./places.ts";
import { readFolder } from "./read-folder.ts";

export interface ApplyOptions {
  /** Save nothing. */
  readonly check?: boolean;
  /** Overwrite what operators have changed, and let their extensions be stranded. */
  readonly force?: boolean;
}

export interface Applied {
  readonly findings: FolderFindings;
  /** What was done or, with `check` or an error, what would have been. */
  readonly steps: readonly Step[];
  readonly unchanged: number;
  /** Its number in the history. There is none unless something was saved. */
  readonly change?: number;
}

class Undo extends Error {}

/** Someone compiled a member while the folder was being read, so it must be read again. */
class Overtaken extends Error {}

function isReplaced({ store }: Operator, compile: Compile): boolean {
  const now = compiles.find(store, compile);
  return now?.sourceHash !== compile.sourceHash || now.exportsHash !== compile.exportsHash;
}

/** Applies a set-up folder as one change. With any error among the findings, nothing is saved. */
export async function applyFolder(
  operator: Operator,
  folder: string,
  { check = false, force = false }: ApplyOptions = {},
): Promise<Applied> {
  requireAdministrator(operator);
  const findings = new FolderFindings(folder);
  const contents = await readFolder(operator.store, findings);
  const { recompiled = [], current = [] } =
    findings.errors === 0 ? await readMembers(operator, contents) : {};
  // What could not be read is not absent, so nothing more can be judged.
  if (findings.errors > 0) return { findings, steps: [], unchanged: 0 };

  let application: Application | undefined;
  let change: number | undefined;
  try {
    const summary = printable(`Apply of ${basename(resolve(folder))}.`);
    change = transact(operator, summary, (transaction) => {
      if (current.some((compile) => isReplaced(operator, compile))) throw new Overtaken();
      application = new Application(operator, contents, force);
      inBulk(operator.store, () => application?.run(recompiled));
      if (findings.errors === 0) transaction.runFinalChecks();
      if (check || findings.errors > 0) throw new Undo();
      return transaction.number;
    });
    linkPackages(operator.environment, contents);
  } catch (thrown) {
    if (thrown instanceof Overtaken) return applyFolder(operator, folder, { check, force });
    if (!(thrown instanceof Undo)) throw thrown;
  } finally {
    application?.importer.close();
  }
  const { steps = [], importer } = application ?? {};
  return { findings, steps, unchanged: importer?.counts.unchanged ?? 0, change };
}

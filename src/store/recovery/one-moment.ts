import { Refusal } from "../../model/message.ts";
import { neverStill } from "../../model/messages/recovery.ts";
import { recover, type Recoverable } from "./recover.ts";

const attempts = 5;

/** It moves with each change that writes a file, and with each restore. */
const stampSql = `SELECT (SELECT count(*) FROM F98X08 WHERE kind = 'file') || ' ' || schema_version
  AS stamp FROM pragma_schema_version`;

/**
 * Reads the database and the files with no lock, so that it holds up nobody. `read` calls `confirm`
 * when it has both, and is run again if an import or a restore has come between them.
 */
export async function atOneMoment<T>(
  environment: Recoverable,
  read: (confirm: () => void) => T | Promise<T>,
): Promise<T> {
  const stamp = () => environment.store.get<{ stamp: string }>(stampSql)?.stamp;
  const overtaken = new Refusal(neverStill(environment));
  for (let attempt = 1; ; attempt++) {
    const before = stamp();
    recover(environment);
    try {
      return await read(() => {
        if (recover(environment) || stamp() !== before) throw overtaken;
      });
    } catch (thrown) {
      if (thrown !== overtaken || attempt === attempts) throw thrown;
    }
  }
}

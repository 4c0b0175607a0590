// A process that writes through the rules. Usage: HOME count TIMES, or HOME pairs FIRST.
import { readFileSync, writeSync } from "node:fs";
import { changedByOther } from "../../src/model/messages/records.ts";
import { addressKind } from "../../src/records/kinds/address.ts";
import { signOnOperator } from "../../src/records/operator.ts";
import { add, change, inquire } from "../../src/records/records.ts";
import { transact } from "../../src/records/transaction.ts";
import { openEnvironment } from "../../src/store/environment.ts";
import { locate } from "../../src/store/place.ts";

const [home, job, number] = process.argv.slice(2);
const environment = openEnvironment(locate({ home, env: "default" }));
const operator = signOnOperator(environment, { user: "ADMIN" });

/** Adds one to the name of address 1, as an operator would: inquire, change, and again if told to. */
function count(times) {
  // It starts when stdin ends, so that all the writers start together.
  writeSync(1, "0\n");
  readFileSync(0);
  for (let done = 0; done < times;) {
    const record = inquire(operator, addressKind, { address: 1 });
    try {
      change(operator, addressKind, record, { ...record, name: String(Number(record.name) + 1) });
      done++;
    } catch (thrown) {
      if (thrown.number !== changedByOther.number) throw thrown;
    }
  }
}

/** Adds two addresses in each change until it is killed, and prints the first once it is saved. */
function pairs(first) {
  for (let address = first; ; address += 2) {
    transact(operator, "Pair", () => {
      add(operator, addressKind, { address, name: "First" });
      add(operator, addressKind, { address: address + 1, name: "Second" });
    });
    writeSync(1, `${address}\n`);
  }
}

({ count, pairs })[job](Number(number));

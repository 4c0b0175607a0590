import { convert, events, open, testCondition, type Fired } from "p98x";
import discount from "./DISCOUNT.js";
import note from "./NOTE.js";

const environment = open({ env: "demo" });
const attached = environment.signOn("ADMIN").attach("DISCOUNT", discount, { AMOUNT: "12.50" });
const fired: Fired = await attached.fire(events.beforeUpdate, "A");
await environment.close();
// @ts-expect-error It has no such variable.
void attached.variables.TOTAL;

const cut: string = convert(
  "12.50",
  { type: "P", length: 9, decimals: 2 },
  { type: "A", length: 4 },
);
const holds: boolean = testCondition(["If ULCTR EQ 'AR'"], { ULCTR: "AR" });
console.log(
  fired.stopped,
  attached.variables.AMOUNT,
  cut,
  holds,
  Object.keys(note.variables ?? {}),
);

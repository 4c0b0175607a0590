// The rule of rows/rule.mjs as a member. It counts in cents, since a double would misround.
import { alpha, defineProgram, packed } from "p98x/program";

export default defineProgram({
  parameters: { CODE: alpha(10), AMOUNT: packed(15, 2), TAX: packed(15, 2) },
  run({ CODE, AMOUNT }) {
    const cents = BigInt(AMOUNT.replace(".", ""));
    if (CODE !== "AR" || cents <= 100_000n) return;
    const tax = String((cents * 21n + 50n) / 100n);
    return { TAX: `${tax.slice(0, -2)}.${tax.slice(-2)}` };
  },
});

import { alpha, defineProgram, packed } from "p98x/program";

export default defineProgram({
  parameters: { TEXT: alpha(20), AMOUNT: packed(9, 2) },
  run: async ({ TEXT }) => ({ AMOUNT: TEXT === "RUSH" ? "15.00" : "12.50" }),
});

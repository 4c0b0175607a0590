import { alpha, defineProgram, packed } from "p98x/program";
import "p98x/copy/C00EVBUPD";

export default defineProgram({
  parameters: { CODE: alpha(20), AMOUNT: packed(9, 2) },
  run(parameters, { inform, signal }) {
    signal.throwIfAborted();
    // @ts-expect-error It has no such parameter.
    void parameters.TOTAL;
    inform(`${parameters.AMOUNT} taken off.`);
    return { AMOUNT: "0" };
  },
});

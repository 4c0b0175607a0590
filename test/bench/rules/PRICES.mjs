import { alpha, defineProgram, packed } from "p98x/program";
import "p98x/copy/C00EVBUPD";
import "p98x/copy/C00EVEXIT";

export default defineProgram({
  files: { LINE: { CODE: alpha(10), AMOUNT: packed(15, 2), TAX: packed(15, 2) } },
});

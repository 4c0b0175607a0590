import { alpha, defineProgram, packed } from "p98x/program";
import "p98x/copy/C00EVINIT";
import "p98x/copy/C00EVBUPD";
import "p98x/copy/C00EVAUPD";
import "p98x/copy/C00EVTERM";

export default defineProgram({ files: { ORDER: { NOTE: alpha(20), TOTAL: packed(9, 2) } } });

import { Calculations } from "./calculations.ts";
import { Declarations } from "./declarations.ts";
import { Directives } from "./directives.ts";
import { FixedForm } from "./fixed-form.ts";
import { FreeForm } from "./free-form.ts";
import type { Reading } from "./reading.ts";
import { Rpg3 } from "./rpg3.ts";

/** Reads a member and its copy members, giving each line to the reader of its form. */
export function readDeclarations(reading: Reading): {
  declarations: Declarations;
  copies: string[];
} {
  const declarations = new Declarations();
  const free = new FreeForm(declarations);
  const fixed = new FixedForm(declarations);
  const rpg3 = new Rpg3(declarations);
  const calculations = new Calculations(declarations);
  let wasFixed = false;

  const directives = new Directives(reading, (line, dialect) => {
    const code = dialect === "free" ? line.text : line.text.slice(6);
    if (/^\s*(?:\/\/|$)/.test(code)) return;
    const form = dialect === "free" ? " " : line.text.charAt(5).toUpperCase();
    if (form === " " && dialect !== "rpg3") {
      fixed.finish();
      // A fixed-form list has no end of its own.
      if (wasFixed) declarations.closeAll();
      wasFixed = false;
      return free.read(code, line);
    }
    free.finish();
    wasFixed = true;
    if (form === "C") {
      fixed.finish();
      calculations.read(line, dialect === "rpg3" ? "rpg3" : "rpg4");
    } else if (dialect === "rpg3") rpg3.read(form, line);
    else if ("HFDPI".includes(form)) fixed.read(form, line);
  });
  directives.read(reading.member);
  fixed.finish();
  free.finish();
  return { declarations, copies: [...directives.copies] };
}

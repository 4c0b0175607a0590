// The least that each sort of member needs to work.
import type { ProgramKind } from "../model/program-kinds.ts";

export interface Skeleton {
  readonly kind: ProgramKind;
  readonly meaning: string;
  /** The file whose fields are exported, for a program that can be extended. */
  readonly exports?: string;
  source(name: string): string;
}

export const skeletons = {
  host: {
    kind: "HOST",
    meaning: "Declares what a service or a job fires",
    exports: "RECORD",
    source: (name) => `// ${name} declares what a host fires and exports. Try it with:
//   p98x fire '${name}' JDES0004 --data A --set AMOUNT=12.50
import "p98x/copy/C00EVBUPD";
import "p98x/copy/C00EVAUPD";
import { alpha, defineProgram, packed } from "p98x/program";

export default defineProgram({
  files: {
    RECORD: {
      NOTE: alpha(30, "Note"),
      AMOUNT: packed(9, 2, "Amount"),
    },
  },
});
`,
  },
  module: {
    kind: "MODULE",
    meaning: "A program for extensions to call",
    source: (name) => `// ${name} is for extensions to call. Try it with:
//   p98x call '${name}' 12.50
import { alpha, defineProgram, packed } from "p98x/program";

export default defineProgram({
  parameters: {
    AMOUNT: packed(9, 2, "Amount"),
    NOTE: alpha(30, { description: "Note", optional: true }),
  },
  run({ AMOUNT }, { reject }) {
    if (AMOUNT.startsWith("-")) reject("The amount is negative.");
    return { NOTE: \`Checked \${AMOUNT}\` };
  },
});
`,
  },
  screen: {
    kind: "SCREEN",
    meaning: "A form that operators open and extend",
    exports: "RECORD",
    source: (name) => `// ${name} is a form that extensions can add keys and edits to. Try it with:
//   p98x '${name}'
import "p98x/copy/C00EVEXIT";
import { alpha, packed } from "p98x/program";
import { defineForm } from "p98x/screen";

export default defineForm({
  files: {
    RECORD: {
      NOTE: alpha(30, "Note"),
      AMOUNT: packed(9, 2, "Amount"),
    },
  },
  rows: [{ field: "NOTE" }, { field: "AMOUNT" }],
  enter({ variables, reject, inform }) {
    if (variables.NOTE === "") reject("Type a note.", "NOTE");
    inform(\`\${variables.NOTE}: \${variables.AMOUNT}\`);
  },
});
`,
  },
} as const satisfies Record<string, Skeleton>;

export type Sort = keyof typeof skeletons;

export function isSort(word: string): word is Sort {
  return Object.hasOwn(skeletons, word);
}

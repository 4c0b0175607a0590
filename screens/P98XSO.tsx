import { textField } from "../src/model/field.ts";
import type { FileProblem } from "../src/model/file-problem.ts";
import { listScriptObjects } from "../src/runtime/script-objects/catalogue.ts";
import type { Option } from "../src/ui/list/options.ts";
import { listSource } from "../src/ui/pager.ts";
import { Prompt } from "../src/ui/parts/prompt.tsx";
import type { Code } from "../src/ui/windows/codes.ts";
import type { Launch } from "../src/launcher/launcher.ts";
import { browse, filterInput } from "../src/lists/browse.ts";
import { matching } from "../src/lists/filters.ts";
import { withinFolder } from "../src/reports/paths.ts";
import { labelled, messageLines } from "../src/reports/report-lines.ts";
import { showReport } from "../src/reports/report.tsx";
import { codeWindow } from "./windows/lookup.ts";

type Method = Record<"object" | "method" | "parameters" | "plugin" | "file" | "target", string>;

/** One form of a method, or a fault that keeps an object from loading. */
type Row = Method & { readonly problem?: FileProblem };

const field = textField("Script Object", "The name that programs and the SVR know it by.");
const broken = { object: "(broken)", method: "", parameters: "", plugin: "", target: "" };

export default function scriptObjects(launch: Launch) {
  const { environment } = launch.operator;
  let names: Code[] = [];
  const window = codeWindow("Script Objects", () => names);
  const object = filterInput(launch, "object", field, window);
  const textOf = ({ problem, method, parameters }: Row) =>
    problem ? withinFolder(environment, problem).text : `${method}(${parameters})`;

  const display: Option<Row> = {
    key: "5",
    label: "Display in full",
    short: "Display",
    run: (row) =>
      showReport(launch, row.problem ? "Broken Plug-in" : "Method", (width) =>
        row.problem
          ? messageLines(row.problem, width)
          : labelled(
              {
                Object: row.object,
                Method: textOf(row),
                "Target in the SVR": row.target,
                "Plug-in": row.plugin,
                "Declared in": row.file,
              },
              width,
            ),
      ),
  };

  return browse<Row>(launch, {
    filters: [object],
    heading: () => [<Prompt input={object} />],
    async source() {
      const { objects, problems } = await listScriptObjects(environment);
      names = objects.map(({ name, plugin }) => [name, plugin]);
      const methods = objects.flatMap(({ name: object, plugin, file, methods }) =>
        methods.map(({ name: method, parameters }) => {
          return { object, method, parameters, plugin, file, target: `${object}.${method}` };
        }),
      );
      const rows: Row[] = [
        ...problems.map((problem) => ({ ...broken, file: problem.file, problem })),
        ...matching(methods, { object: object.value }),
      ];
      return listSource(rows, (row) => `${row.object} ${textOf(row)}`);
    },
    columns: [
      { heading: "Plug-in", width: 8, text: (row) => row.plugin },
      { heading: "Object", width: 16, text: (row) => row.object },
      { heading: "Method", width: 49, grows: true, text: textOf },
    ],
    options: () => [display],
    primary: () => display,
    linkColumns: ({ object, method, plugin, target }) => ({ object, method, plugin, target }),
  });
}

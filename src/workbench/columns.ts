import {
  describeCondition,
  describeEvent,
  describeExtension,
  describeProgram,
} from "../records/describe.ts";
import type { Environment } from "../store/environment.ts";
import type { EventExtensionRow as Row } from "../store/tables/event-extensions.ts";
import { extensionLogic } from "../store/tables/extensions.ts";
import { pad } from "../terminal/width.ts";
import type { ListColumn } from "../ui/list/definition.ts";
import { countsOf, graphOf, lastCallOf } from "./activity.ts";
import { Health } from "./health.ts";
import { rowId } from "./rows.ts";
import type { Switchboard } from "./switchboard.ts";

const statusWidth = 14;

/** Beside a live row's own count, a trial's must say whose it is, as far as there is room. */
function shortened(found: string): string {
  const brief = found.replace(/^would (rej|\w+)\w* (.*) of /, "$1 $2/");
  return [`trial ${brief}`, `T ${brief}`].find(({ length }) => length <= statusWidth) ?? brief;
}

/** What a row of the workbench shows: at 80 columns, at 132, and unfolded. */
export function rowLayout(environment: Environment, board: Switchboard) {
  const { store } = environment;
  const health = new Health(environment);
  const description = (row: Row) => describeExtension(store, row.program, row.extension);
  const names: ListColumn<Row>[] = [
    { heading: "Program\nName", width: 10, text: (row) => row.program },
    { heading: "Event\nID", width: 8, text: (row) => row.event },
    { heading: "Event\nSeq #", width: 5, align: "right", text: (row) => String(row.sequence) },
    { heading: "Extension\nName", width: 10, text: (row) => row.extension },
    {
      heading: "E\nN",
      width: 1,
      text: (row) => board.held.get(rowId(row))?.enabled ?? row.enabled,
    },
    { heading: "Field\nName", width: 10, text: (row) => row.data },
  ];
  const condition = { heading: "Named\nCondition", width: 10, text: (row: Row) => row.condition };
  const graph = {
    heading: "Calls and\nLast Hour",
    width: 11,
    text: (row: Row) => graphOf(environment, row),
  };

  /** A column with the status after it. What a trial has found takes the room of both, if it may. */
  const withStatus = (left: ListColumn<Row>): ListColumn<Row> => ({
    heading: left.heading.replace(/.*$/, (last) => `${pad(last, left.width)} Last Call`),
    width: left.width + 1 + statusWidth,
    text(row) {
      const flag = health.flagOf(row);
      const [own, held] = [left.text(row), board.held.has(rowId(row))];
      if (flag?.found && !held && own.trim() === "") return flag.found;
      const brief = flag?.found && shortened(flag.found);
      const status = held ? "(held)" : (brief ?? flag?.word ?? lastCallOf(environment, row));
      return `${pad(own, left.width)} ${status}`;
    },
  });
  const wide: ListColumn<Row>[] = [
    ...names,
    condition,
    { heading: "Description", width: 28, grows: true, text: description },
    { heading: "Program\nto Call", width: 10, text: (row) => row.calls || "(rule)" },
    withStatus(graph),
  ];

  function lines(row: Row): string[] {
    const { program, event, condition, calls } = row;
    const version = extensionLogic.find(store, row)?.version ?? "";
    const line = (left: string, right: string) => `${pad(left, 36)} ${right}`;
    return [
      line(`Pgm:  ${describeProgram(store, program)}`, `Event: ${describeEvent(store, event)}`),
      line(
        `Ext:  ${description(row)}`,
        condition && `Cond:  ${describeCondition(store, condition)}`,
      ),
      line(
        calls ? `Call: ${calls}, mapping ${version}` : "Rule: option 9 shows it",
        health.flagOf(row)?.why ?? countsOf(environment, row),
      ),
    ];
  }

  return {
    columns: [...names, { ...withStatus(condition), grows: true }],
    wide,
    detail: { rows: 3, lines },
    tone: (row: Row) => health.flagOf(row)?.tone,
  };
}

import { laterOptions } from "../model/later-names.ts";
import { fillValue, linkedProgram } from "../model/link.ts";
import { fieldsNeverMet } from "../model/messages/applications.ts";
import { denial, requireAuthority } from "../records/authority.ts";
import type { Line } from "../records/kind.ts";
import { linkFields, links, type LinkRow } from "../store/tables/links.ts";
import { standard, type Action } from "../ui/action.ts";
import { fillAndEnter } from "../ui/fill.ts";
import { Input, type Prompted } from "../ui/input.ts";
import type { ListDefinition } from "../ui/list/definition.ts";
import { List } from "../ui/list/list.tsx";
import type { Option } from "../ui/list/options.ts";
import type { Launch } from "../launcher/launcher.ts";
import { withWindow, type Lookup } from "../../screens/windows/lookup.ts";
import { titleOf } from "../records/describe.ts";
import { Refusal, type Message } from "../model/message.ts";

interface Browsed<Row> extends Omit<ListDefinition<Row>, "id" | "title"> {
  readonly title?: string;
  /** The program whose inquire authority the rows need. The default is the list's own. */
  readonly guardedBy?: string;
  /** The columns that a browse link can take from a row. The default is the row itself. */
  linkColumns?(row: Row): Line;
  /** Why a link's program has nothing to show for a row. */
  deadEnd?(program: string, row: Row, option: string): Message | undefined;
}

/** A list, with the options and the Create and Modify actions that its browse links give it. */
export function browse<Row extends object>(launch: Launch, screen: Browsed<Row>): List<Row> {
  const { operator, stack, program } = launch;
  const read = () => links.where(operator.store, { browse: program });
  let linked = read();

  const optionOf = (link: LinkRow): Option<Row> => ({
    key: String(Number(link.option)),
    label: link.description,
    short: link.keyLine || undefined,
    unavailable: denial(operator, "run", { program: linkedProgram(link.execute) ?? "" }),
    run(row) {
      const deadEnd = screen.deadEnd?.(linkedProgram(link.execute) ?? "", row, link.option);
      if (deadEnd) throw new Refusal(deadEnd);
      return follow(launch, link, screen.linkColumns?.(row) ?? (row as Line));
    },
  });

  const actionsOf = (list: List<Row>, link: LinkRow): Action[] => {
    const create = () => list.thenReload(() => follow(launch, link, {}));
    const named = link.keyLine ? { short: link.keyLine } : {};
    if (link.option === "CREATE") return [standard("add", create, named)];
    const modify = () => list.onRow((row) => optionOf(link).run(row));
    return link.option === "MODIFY" ? [standard("update", modify, named)] : [];
  };

  return new List<Row>(stack, {
    id: program,
    title: titleOf(program),
    ...screen,
    source(list) {
      requireAuthority(operator, "inquire", { program: screen.guardedBy ?? program });
      linked = read();
      return screen.source(list);
    },
    options(list) {
      const numbered = linked.filter(({ option }) => /^\d/.test(option)).map(optionOf);
      const yields = ({ key }: Option<Row>) =>
        laterOptions[program]?.includes(key) && numbered.some((link) => link.key === key);
      const own = (screen.options?.(list) ?? []).filter((option) => !yields(option));
      return [...own, ...numbered.filter(({ key }) => !own.some((option) => option.key === key))];
    },
    actions: (list) => [
      ...(screen.actions?.(list) ?? []),
      ...linked.flatMap((link) => actionsOf(list, link)),
    ],
    primary(list) {
      const link = linked.find(({ primary }) => primary === "Y");
      return link ? optionOf(link) : screen.primary?.(list);
    },
  });
}

/** Opens a link's program, fills its fields from the row, and presses Enter `index` times. */
async function follow({ operator, launcher }: Launch, link: LinkRow, row: Line): Promise<void> {
  const { browse, option } = link;
  const fields = linkFields.where(operator.store, { browse, option });
  const values = Object.fromEntries(
    fields.map(({ field, value }) => [field, fillValue(value, row)]),
  );
  // A row with nothing to give, such as one with no condition, opens the program empty.
  const empty = fields.length > 0 && Object.values(values).join("") === "";
  await launcher.launch(linkedProgram(link.execute) ?? "", {
    key: values,
    row,
    enters: empty ? 0 : link.index,
    async filled(panel, unmet) {
      if (option === "MODIFY" && panel.messages.length === 0)
        await fillAndEnter(panel, { action: "C" }, 0);
      if (empty || unmet.length === 0) return;
      const names = { count: unmet.length, fields: unmet.join(", "), program: panel.id };
      panel.say(fieldsNeverMet(names), ...panel.messages);
    },
  });
}

/** A filter field, which starts as `*`. `siblings` are the filters that its window may depend on. */
export function filterInput(
  launch: Launch,
  name: string,
  field: Prompted,
  window?: Lookup,
  siblings?: () => readonly Input[],
): Input {
  const help = `${field.help} Here, * selects all, and ABC* selects those that start with ABC.`;
  return new Input(name, { ...field, help }, "*", withWindow(launch, window, siblings));
}

import { Refusal, type Message } from "../model/message.ts";
import * as say from "../model/messages/workbench.ts";
import { denial } from "../records/authority.ts";
import { switchExtensions, type Switch } from "../records/enabling.ts";
import { eventExtensionKind } from "../records/kinds/event-extension.ts";
import type { Operator } from "../records/operator.ts";
import type { EventExtensionRow as Row } from "../store/tables/event-extensions.ts";
import { standard, type Action } from "../ui/action.ts";
import type { List } from "../ui/list/list.tsx";
import type { Option } from "../ui/list/options.ts";
import { rowId } from "./rows.ts";

const count = (switches: number) => ({
  count: `${switches} ${switches === 1 ? "switch" : "switches"}`,
});

/** The workbench's options 20 to 22: at once, or held so that a cut-over happens at one moment. */
export class Switchboard {
  /** The rows that have been switched. They stay in view until the filters are entered again. */
  readonly switched = new Map<string, Row>();
  readonly held = new Map<string, { key: Row; enabled: Switch["enabled"] }>();
  holding = false;

  constructor(private readonly operator: Operator) {}

  options(): Option<Row>[] {
    const common = { changes: true, unavailable: this.#denial() };
    return [
      {
        ...common,
        key: "20",
        label: "Enable the extension",
        short: "Enable",
        run: (row) => this.#switch(row, "Y"),
      },
      {
        ...common,
        key: "21",
        label: "Disable the extension",
        short: "Disable",
        run: (row) => this.#switch(row, "N"),
      },
      {
        ...common,
        key: "22",
        label: "Put the rule on trial",
        short: "Trial",
        priority: -1,
        run: (row) => this.#switch(row, "T"),
      },
    ];
  }

  actions(list: List<Row>): Action[] {
    const idle = { unavailable: this.held.size === 0 ? say.nothingHeld() : undefined };
    const settle = (outcome: typeof say.committed | typeof say.undone) => {
      list.say(outcome(count(this.held.size)));
      this.held.clear();
      list.reload();
    };
    const commit = () => {
      switchExtensions(this.operator, [...this.held.values()]);
      for (const [id, { key }] of this.held) this.switched.set(id, key);
      settle(say.committed);
    };
    const label = this.holding ? "Stop holding 20 and 21" : "Hold 20 and 21 for a cut-over";
    return [
      {
        key: "F6",
        label,
        menu: "File",
        changes: true,
        unavailable: this.#denial(),
        run: () => list.say(this.#toggle()),
      },
      standard("commit", commit, idle),
      standard("undo", () => settle(say.undone), idle),
    ];
  }

  #switch(row: Row, enabled: Switch["enabled"]): Message | undefined {
    if (this.holding) {
      this.held.set(rowId(row), { key: row, enabled });
      return say.held(count(this.held.size));
    }
    const [message] = switchExtensions(this.operator, [{ key: row, enabled }]);
    this.switched.set(rowId(row), row);
    return message;
  }

  #toggle(): Message {
    if (this.held.size > 0) throw new Refusal(say.stillHeld());
    this.holding = !this.holding;
    return this.holding ? say.holding() : say.notHolding();
  }

  #denial(): Message | undefined {
    return denial(this.operator, "change", eventExtensionKind);
  }
}

// Where the values of a try come from. Each source asks for the authority that shows it elsewhere.
import { evaluate } from "../model/conditions/evaluate.ts";
import { parseCondition } from "../model/conditions/parse.ts";
import { formatStamp } from "../model/date.ts";
import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/logic.ts";
import { readClock } from "../model/rules/calendar.ts";
import { denial, requireAuthority } from "../records/authority.ts";
import type { Operator } from "../records/operator.ts";
import type { Given } from "../records/rules/examples.ts";
import { readKeywords } from "../store/parts/site.ts";
import type { Store } from "../store/store.ts";
import { callLog, traceOf, type LogEntry } from "../store/tables/call-log.ts";
import { conditionLines } from "../store/tables/conditions.ts";
import { extensionLogic } from "../store/tables/extensions.ts";
import { mappingValues } from "../store/tables/mappings.ts";
import { settingOf } from "../store/tables/settings.ts";
import { pad } from "../terminal/width.ts";
import { listSource } from "../ui/pager.ts";
import { select } from "../ui/windows/select.tsx";
import type { Launch } from "../launcher/launcher.ts";

const momentOf = (store: Store, at: Date) => readClock(at, settingOf(store, "TIME_ZONE"));

export function keywordsOf(operator: Operator, user: string, role: string): Given["keywords"] {
  const denied = user !== operator.user && denial(operator, "inquire", { program: "P0092" });
  if (denied) throw new Refusal({ ...denied, field: "user" });
  const all = Object.entries(readKeywords(operator.store, user, role));
  // The address book's values are another program's to show.
  const hidden = user !== operator.user && denial(operator, "inquire", { program: "P01051" });
  const shown = all.filter(([name, value]) => value && !(hidden && name.startsWith("AB")));
  return Object.fromEntries(shown.map(([name, value]) => [name, String(value)]));
}

/** The operator, now, with every variable blank. */
export function hereAndNow(operator: Operator, data: string): Given {
  const { store, environment, user, role } = operator;
  const keywords = keywordsOf(operator, user, role);
  return { values: {}, keywords, data, ...momentOf(store, environment.now()) };
}

/** Whether a try's sign-on does not meet a named condition, where the operator may know that. */
export function failsCondition(operator: Operator, condition: string, given: Given): boolean {
  const lines = condition ? conditionLines.where(operator.store, { condition }) : [];
  const others = given.keywords.ULUSER === operator.user ? [] : ["P0092", "P01051"];
  const barred = ["P98X04", ...others].some((program) => denial(operator, "inquire", { program }));
  if (lines.length === 0 || barred) return false;
  return !evaluate(parseCondition(lines).tests, { ...given.keywords, DATE: given.date }).holds;
}

export async function chooseLoggedCall({ operator, stack }: Launch, program: string) {
  const { store } = operator;
  requireAuthority(operator, "inquire", { program: "P98X09" });
  const logged = callLog.select(store, { match: { program }, backwards: true });
  const entries = logged.filter(({ trace }) => trace !== "");
  if (entries.length === 0) throw new Refusal(say.noLoggedValues({ program }));
  const text = ({ at, extension, user, outcome, message }: LogEntry) =>
    `${formatStamp(at).slice(5, 16)} ${pad(extension, 10)} ${pad(user, 10)} ${message || outcome}`;
  const entry = await select(stack, {
    title: "Logged Calls",
    help: "The calls of this program whose values were logged, the newest first.",
    width: 68,
    source: listSource(entries, (each) => String(each.entry), text),
    text,
  });
  return entry && givenOf(operator, entry);
}

function givenOf(operator: Operator, entry: LogEntry): Given {
  const { store } = operator;
  const { user, role, at } = entry;
  const trace = traceOf(entry);
  const hidden = user !== operator.user && denial(operator, "inquire", { program: "P0092" });
  // What the rule met comes first: a host may give values that are in no user's record.
  const { DATE, TIME, ...met } = trace?.keywords ?? {};
  const { date, time } = momentOf(store, new Date(at));
  return {
    values: variablesOf(store, entry, trace?.passed ?? {}),
    before: trace?.before,
    keywords: hidden
      ? { ULUSER: user, ROSROL: role }
      : { ...keywordsOf(operator, user, role), ...met },
    data: trace?.data ?? entry.data,
    date: DATE ?? date,
    time: TIME ?? time,
  };
}

/** A rule's entry has variables. A call's has parameters, which its mapping leads back from. */
function variablesOf(store: Store, entry: LogEntry, passed: Given["values"]): Given["values"] {
  const logic = extensionLogic.find(store, entry);
  if (!logic?.calls || logic.calls !== entry.calls) return passed;
  const { program, calls, version } = logic;
  const mapped = mappingValues.where(store, { program, calls, version, valueType: "V" });
  return Object.fromEntries(
    mapped.flatMap(({ io, parameter, value }) =>
      io === "O" || passed[parameter] === undefined ? [] : [[value, passed[parameter]]],
    ),
  );
}

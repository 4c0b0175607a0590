import { valueText, type Call } from "../../extending/call.ts";
import { extend, type Extended } from "../../extending/extend.ts";
import { momentOf } from "../../extending/moments.ts";
import { garbled } from "../../model/garbled.ts";
import { limits } from "../../model/limits.ts";
import { noParameters } from "../../model/mapping.ts";
import { Refusal, type Problem } from "../../model/message.ts";
import { flagsExclude } from "../../model/messages/commands.ts";
import * as say from "../../model/messages/logic.ts";
import { readRuleText } from "../../model/rules/lines.ts";
import type { Store } from "../../store/store.ts";
import { eventExtensions } from "../../store/tables/event-extensions.ts";
import { extensionLogic } from "../../store/tables/extensions.ts";
import { mappingValues } from "../../store/tables/mappings.ts";
import { Findings } from "../../transfer/findings.ts";
import { wholeText } from "../../transfer/input.ts";
import { defineCommand, jsonFlag, UsageError } from "../command.ts";
import { printJson, tell } from "../output.ts";
import { readInput } from "../transfer-files.ts";

export default defineCommand({
  flags: {
    rule: { value: "FILE", help: "The logic is the rule in this file, or - for stdin" },
    calls: { value: "PROGRAM", help: "The logic is a call of this program" },
    map: { value: "PARAMETER=VALUE", repeats: true, help: "Pass a variable or a literal" },
    data: { value: "D", help: "The associated data: a key, an option, an action or a field" },
    condition: { value: "C", help: "Only for sign-ons that meet this named condition" },
    submit: { help: "Store the call, for p98x work to make later" },
    enable: { help: "Make it live" },
    trial: { help: "Put the rule on trial, beside any version that is live" },
    description: { value: "TEXT", help: "Describes it, in F24 too" },
    sequence: { value: "N", help: "Its place in the event (default: after the others)" },
    json: jsonFlag,
  },
  details: [
    "Without --enable or --trial, a new extension is disabled, and one that exists keeps its state.",
    "A variable goes both ways if it can; I:NAME, O:NAME and B:NAME say which. 'TEXT' is a literal.",
    "A parameter with no --map gets what an earlier mapping gave it, or what its name and description suggest.",
  ].join("\n"),
  async run([program = "", event = "", extension = ""], flags, { operator }) {
    const { rule, calls, map, data, condition, description, sequence } = flags;
    if ((rule === undefined) === (calls === undefined)) throw new UsageError(say.ruleOrCall());
    if (flags.enable && flags.trial) throw excluded("enable", "trial");
    if (rule !== undefined && map.length > 0) throw excluded("rule", "map");
    if (rule !== undefined && flags.submit) throw excluded("rule", "submit");
    const lost = garbled("--description", description ?? "") ?? garbled("--map", map.join(" "));
    if (lost) throw new Refusal(lost);
    const submit = flags.submit ? "Y" : undefined;
    const typed = rule === undefined ? undefined : await readRule(rule);
    const logic = typed ? { lines: typed.lines } : callOf(calls ?? "", map);
    const state = flags.enable ? "live" : flags.trial ? "on trial" : undefined;
    const wanted = { program, event, extension, data, condition, description, sequence };

    /** In the form that editors jump to. */
    function placed(problem: Problem): Problem {
      const label = problem.severity === "warning" ? "warning: " : "";
      const at = problem.line === undefined ? undefined : typed?.place(problem);
      const place = at ? `${typed?.file}:${at.line}:${at.column}: ` : "";
      const flag = problem.field === "data" && !label ? "--data: " : "";
      return { ...problem, ...at, text: place + flag + label + problem.text };
    }
    const result = await extend(operator, { ...wanted, submit, state, logic }).catch(
      (thrown: unknown) => {
        if (!(thrown instanceof Refusal)) throw thrown;
        throw new Refusal(placed(thrown.problems[0]), thrown.problems.slice(1).map(placed));
      },
    );
    const warnings = result.warnings.map(placed);
    tell(...warnings);
    const { store } = operator;
    if (!flags.json)
      return tell(...describeCall(store, result), result.message, ...describeRest(store, result));
    const { change = null, replaced = null, rows } = result;
    printJson({ change, state: result.state, rows, warnings, replaced });
  },
});

async function readRule(name: string) {
  const input = await readInput(name, limits.fileBytes);
  const findings = new Findings(input.file);
  const text = wholeText(input, findings);
  tell(...findings.located());
  const lost = garbled(input.file, text.replace(/\s+/g, " "));
  if (lost) throw new Refusal(lost);
  return { ...readRuleText(text), file: input.file };
}

function excluded(first: string, second: string): UsageError {
  return new UsageError(flagsExclude({ first, second }));
}

function callOf(calls: string, maps: readonly string[]): Call {
  const values = maps.map((text) => {
    const [, parameter, value = ""] = /^\s*([^=\s]+)\s*=(.*)$/s.exec(text) ?? [];
    if (!parameter) throw new UsageError(say.badMap({ text }));
    return [parameter, value] as const;
  });
  return { calls: calls.trim().toUpperCase(), values };
}

function describeCall(store: Store, { rows: [row] }: Extended) {
  const logic = row && extensionLogic.find(store, row);
  if (!logic?.calls) return [];
  const { program, calls, version } = logic;
  const values = mappingValues
    .where(store, { program, calls, version })
    .filter(({ parameter }) => parameter !== noParameters)
    .map((line) => `${line.parameter}=${valueText(line)}`);
  return [say.mapped({ calls, values: values.join(" ") || "no values" })];
}

/** What the command touched without naming it: the logic that has gone, and the rows that share the new. */
function describeRest(store: Store, { rows, replaced, change = 0 }: Extended) {
  const [{ program = "", extension = "" } = {}] = rows;
  const others = eventExtensions
    .where(store, { program, extension })
    .filter(({ event, data }) => !rows.some((row) => row.event === event && row.data === data));
  return [
    ...(replaced ? [say.logicReplaced({ extension, replaced, change })] : []),
    ...others.map(({ event, data, enabled }) =>
      say.alsoAttached({
        extension,
        when: momentOf(store, event, [data]).words,
        state: enabled === "Y" ? "live" : "not live",
      }),
    ),
  ];
}

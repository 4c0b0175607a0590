import { splitArguments } from "../src/model/command-line.ts";
import { parseDate } from "../src/model/date.ts";
import { nameField, textField } from "../src/model/field.ts";
import { Refusal, refuseAny, type Problem } from "../src/model/message.ts";
import { notDate } from "../src/model/messages/conditions.ts";
import * as say from "../src/model/messages/operations.ts";
import { requireExplain } from "../src/records/authority.ts";
import * as dictionary from "../src/records/dictionary.ts";
import { eventExtensionKind } from "../src/records/kinds/event-extension.ts";
import { userKind } from "../src/records/kinds/user.ts";
import type { Store } from "../src/store/store.ts";
import { rolesOf } from "../src/store/tables/roles.ts";
import { users } from "../src/store/tables/users.ts";
import { Prompt } from "../src/ui/parts/prompt.tsx";
import type { Launch } from "../src/launcher/launcher.ts";
import { disablingAction } from "../src/history/open-change.ts";
import { explanation, type Explanation } from "../src/reports/explanation.ts";
import { Prompts } from "../src/forms/prompts.ts";
import { Report } from "../src/reports/report.tsx";
import { associatedData } from "./windows/associated-data.ts";
import { lookups } from "./windows/lookups.ts";
import { people, programNote } from "./windows/people.ts";

const fields = {
  program: dictionary.program,
  event: textField("Event ID", "The event to explain. Blank means each that has extensions.", {
    width: 8,
    upper: true,
  }),
  data: {
    ...eventExtensionKind.fields.data,
    help: "The key, option, action or field that fires the event. Blank judges each extension as if its own had come.",
  },
  user: { ...userKind.fields.user, help: "Whose sign-on to explain." },
  role: nameField("Role", "The role of that sign-on. Blank means yours, or the user's only one.", {
    required: false,
  }),
  date: textField("Date", "The day of that sign-on, as 2011/04/25. Blank means today.", {
    width: 10,
  }),
  variables: textField(
    "Variables",
    "Values for exported variables, as VDAN8=4242 VDRMK='Rent for May'. The rest are blank or zero. For a rule, BEFORE(VDAG)=100 gives a value before the change.",
    { width: 1024 },
  ),
};

export default function explainEvent(launch: Launch) {
  const { operator } = launch;
  const windows = { ...lookups, ...people, data: associatedData };
  const prompts = new Prompts(launch, fields, windows, { user: operator.user });
  const { inputs } = prompts;
  let disablings: Explanation["disablings"] = [];
  return new Report(launch, {
    inputs: prompts.all,
    heading: () => [
      <Prompt
        input={inputs.program}
        lead={15}
        note={programNote(operator, inputs.program.value)}
      />,
      <>
        <Prompt input={inputs.event} lead={15} span={30} />
        <Prompt input={inputs.data} lead={17} width={29} />
      </>,
      <>
        <Prompt input={inputs.user} lead={15} span={30} />
        <Prompt input={inputs.role} lead={9} span={24} />
        <Prompt input={inputs.date} lead={9} />
      </>,
      <Prompt input={inputs.variables} lead={15} width={61} />,
    ],
    invitation: "Enter shows which extensions would run, and why. Nothing is called.",
    actions: (report) =>
      disablings.length > 0 ? [disablingAction(launch, disablings, () => report.enter())] : [],
    async read(report) {
      disablings = [];
      const typed = prompts.read();
      const own = typed.user === operator.user;
      const sees = requireExplain(operator, typed.user);
      const date = parseDate(typed.date);
      if (typed.date && !date) refuseAny([{ ...notDate({ value: typed.date }), field: "date" }]);
      const signOn = { user: typed.user, role: typed.role || (own ? operator.role : ""), date };
      const question = { data: typed.data || undefined, ...valuesIn(typed.variables), sees };
      const explained = await explanation(launch, signOn, typed, question);
      disablings = explained.disablings;
      report.say(...doubtsAbout(operator.store, signOn));
      return explained.body;
    },
  });
}

function valuesIn(text: string) {
  const pairs = splitArguments(text)?.map((word) => /^([^=]+)=(.*)$/.exec(word)?.slice(1));
  if (!pairs?.every(Boolean)) throw new Refusal({ ...say.badVariables(), field: "variables" });
  const [values, before] = [new Map<string, string>(), new Map<string, string>()];
  for (const [name, value] of pairs as [string, string][]) {
    const earlier = /^BEFORE\((.+)\)$/i.exec(name)?.[1];
    (earlier ? before : values).set(earlier ?? name, value);
  }
  return { values: Object.fromEntries(values), before: Object.fromEntries(before) };
}

function doubtsAbout(store: Store, { user, role }: { user: string; role: string }): Problem[] {
  if (!users.find(store, { user })) return [say.strangerExplained({ user })];
  const held = rolesOf(store, user);
  if (!role) return held.length > 1 ? [say.noRoleChosen({ user, roles: held.join(", ") })] : [];
  return held.includes(role) ? [] : [say.roleSupposed({ user, role })];
}

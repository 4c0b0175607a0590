import { numberField } from "../src/model/field.ts";
import { Refusal, wordingOf } from "../src/model/message.ts";
import { catalogue as shipped } from "../src/model/messages/catalogue.ts";
import * as say from "../src/model/messages/operations.ts";
import { noEarlierRecord, noLaterRecord } from "../src/model/messages/screens.ts";
import { ownMessages } from "../src/store/own-messages.ts";
import { standard } from "../src/ui/action.ts";
import { Input } from "../src/ui/input.ts";
import { Prompt } from "../src/ui/parts/prompt.tsx";
import { chooseValue, codeList } from "../src/ui/windows/codes.ts";
import type { Launch } from "../src/launcher/launcher.ts";
import { messageLines } from "../src/reports/report-lines.ts";
import { Report } from "../src/reports/report.tsx";

const field = numberField("Message Number", "The number in brackets after a message's text.", {
  required: true,
  width: 6,
});

export default function messages(launch: Launch) {
  const catalogue = [...shipped, ...ownMessages(launch.operator.store)];
  const input = new Input("number", field, "", {
    window(input) {
      const codes = catalogue.map((entry) => [String(entry.number), wordingOf(entry)] as const);
      return chooseValue(launch.stack, input, { ...codeList("Messages", codes), rows: 14 });
    },
  });

  function step(report: Report, backwards: boolean) {
    const typed = Number(input.value) || 0;
    const entry = backwards
      ? catalogue.findLast(({ number }) => number < typed)
      : catalogue.find(({ number }) => number > typed);
    if (!entry) return report.say(backwards ? noEarlierRecord() : noLaterRecord());
    input.value = String(entry.number);
    return report.enter();
  }

  return new Report(launch, {
    inputs: [input],
    heading: () => [<Prompt input={input} />],
    invitation: "Type a number and press Enter. F1 searches by number or by words.",
    read(report) {
      report.editor.moveTo(input);
      const number = field.parse(input.value);
      if (typeof number !== "number") throw new Refusal({ ...number, field: "number" });
      const entry = catalogue.find((each) => each.number === number);
      if (!entry) throw new Refusal({ ...say.noSuchMessage({ number }), field: "number" });
      return (width) =>
        messageLines({ ...entry, text: wordingOf(entry), explanation: entry }, width);
    },
    actions: (report) => [
      standard("previous", () => step(report, true)),
      standard("next", () => step(report, false)),
    ],
  });
}

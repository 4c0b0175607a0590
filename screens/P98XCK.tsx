import { checkEnvironment, findingsFor, summarize } from "../src/check/check.ts";
import type { Finding } from "../src/check/finding.ts";
import { show } from "../src/model/message.ts";
import * as say from "../src/model/messages/operations.ts";
import { standard } from "../src/ui/action.ts";
import type { Option } from "../src/ui/list/options.ts";
import { listSource } from "../src/ui/pager.ts";
import { Words } from "../src/ui/parts/text.tsx";
import type { Launch } from "../src/launcher/launcher.ts";
import { browse } from "../src/lists/browse.ts";
import { openRecord } from "../src/forms/open-record.ts";
import { withinFolder } from "../src/reports/paths.ts";
import { hanging, messageLines } from "../src/reports/report-lines.ts";
import { showReport } from "../src/reports/report.tsx";

export default function checkSetUp(launch: Launch) {
  const { operator } = launch;
  let summary = "";

  const display: Option<Finding> = {
    key: "5",
    label: "Display with cause and remedy",
    short: "Remedy",
    run: (finding) => showReport(launch, "Finding", (width) => messageLines(finding, width)),
  };

  return browse<Finding>(launch, {
    heading: () => [<Words heading>{summary}</Words>],
    async source(list) {
      const all = await checkEnvironment(operator);
      const findings = findingsFor(operator, all).map((each) =>
        withinFolder(operator.environment, each),
      );
      const count = all.length - findings.length;
      if (count > 0) list.say(say.findingsWithheld({ count }));
      summary = summarize(all).text;
      // A row is known by its text, so a fault that a file repeats on one line is listed once.
      return listSource([...new Map(findings.map((each) => [show(each), each])).values()], show);
    },
    columns: [
      { heading: "Severity", width: 8, text: (finding) => finding.severity },
      { heading: "Finding", width: 66, grows: true, text: (finding) => finding.text },
    ],
    detail: {
      rows: 3,
      lines(finding, width) {
        const [first = "", second = ""] = hanging("Remedy:  ", finding.remedy, width);
        return [first, second, ""];
      },
    },
    empty: "There is nothing to put right.",
    options: (list) => [
      {
        key: "2",
        label: "Open the record",
        short: "Open Record",
        async run({ kind, key }) {
          await openRecord(launch, kind, key);
          await list.filter();
        },
      },
      display,
    ],
    primary: () => display,
    actions: (list) => [
      standard("refresh", () => list.filter(), { label: "Check again", short: "Check Again" }),
    ],
    linkColumns: ({ key, kind = "", number, severity }) => ({ ...key, kind, number, severity }),
  });
}

import { siteMeanings } from "../menus/site-names.ts";
import { isReserved, laterOptions } from "../model/later-names.ts";
import { nameClash } from "../model/messages/logic.ts";
import { workbenchPrograms } from "../model/programs.ts";
import { isTimeZone } from "../model/rules/calendar.ts";
import { linkKind } from "../records/kinds/link.ts";
import type { Environment } from "../store/environment.ts";
import { links } from "../store/tables/links.ts";
import { settingOf } from "../store/tables/settings.ts";
import { about, finding, type Finding } from "./finding.ts";

/** What the site has named as p98x later named something of its own. */
export function* findClashes(
  environment: Environment,
  commands: readonly string[],
): Generator<Finding> {
  const names = [...Object.keys(workbenchPrograms), ...commands];
  const later = names.filter((name) => !isReserved(name));
  for (const { typed, own } of siteMeanings(environment, later)) {
    const hidden = commands.includes(typed)
      ? `command ${typed}, when it has no arguments`
      : `program ${typed}`;
    yield finding(nameClash({ own, hidden }));
  }
  if (!isTimeZone(settingOf(environment.store, "TIME_ZONE"))) {
    yield finding(
      nameClash({
        own: "setting TIME_ZONE",
        hidden: "time zone, so a rule that reads DATE or TIME fails",
      }),
    );
  }
  for (const [browse, options] of Object.entries(laterOptions)) {
    for (const option of options) {
      const link = links.find(environment.store, { browse, option: option.padStart(2, "0") });
      const clash = { own: `browse link ${browse} ${link?.option}`, hidden: `option ${option}` };
      if (link) yield about(linkKind, link, nameClash(clash));
    }
  }
}

import { formatStamp } from "../src/model/date.ts";
import * as say from "../src/model/messages/fleet.ts";
import { denial } from "../src/records/authority.ts";
import { FleetStatus, type Standing } from "../src/store/fleet-status.ts";
import { followers, type Follower } from "../src/store/tables/fleet.ts";
import { listSource } from "../src/ui/pager.ts";
import { Words } from "../src/ui/parts/text.tsx";
import type { Launch } from "../src/launcher/launcher.ts";
import { browse } from "../src/lists/browse.ts";
import { hanging } from "../src/reports/report-lines.ts";

type Host = Follower & { standing: Standing; lag: string; word: string };

const troubleFirst: readonly Standing[] = ["behind", "silent", "current", "gone", "ended"];

export default function hosts(launch: Launch) {
  const { operator } = launch;
  const { store } = operator;

  function read() {
    const status = new FleetStatus(store);
    const rows = followers
      .select(store, { order: ["name", "id"] })
      .filter(({ ended, dropped, lost }) => ended === "N" || dropped + lost > 0)
      .map((host): Host => {
        const [lag, standing] = [status.lagOf(host), status.standingOf(host)];
        const word = `${span(Date.now() - Date.parse(host.lastAt))} ago`;
        return { ...host, standing, lag: lag > 0 ? span(lag) : "none", word };
      })
      .sort((a, b) => troubleFirst.indexOf(a.standing) - troubleFirst.indexOf(b.standing));
    const { text } = status.summary();
    const [publisher] = status.publishers;
    const publishing = publisher ? `Publishing to ${publisher.target}` : say.neverPublished().text;
    const [first = "", second = ""] = hanging("", status.troubles()[0]?.text ?? publishing, 78);
    const heading = [`Revision ${status.revision}${text && `: ${text}`}`, first, second];
    return { rows, heading };
  }

  let shown = read();
  const id = (host: Host) => host.id;

  return browse<Host>(launch, {
    heading: () => shown.heading.map((line) => <Words heading>{line}</Words>),
    source() {
      shown = read();
      return { id, read: (seek) => listSource(shown.rows, id).read(seek) };
    },
    follow() {
      const before = JSON.stringify(shown);
      shown = read();
      return JSON.stringify(shown) !== before;
    },
    columns: [
      { heading: "Host", width: 20, grows: true, text: (host) => host.name },
      { heading: "Revision", width: 13, align: "right", text: (host) => String(host.revision) },
      { heading: "State", width: 7, text: (host) => host.standing },
      { heading: "Lag", width: 6, align: "right", text: (host) => host.lag },
      { heading: "Version", width: 7, text: (host) => host.version },
      { heading: "Last Word", width: 10, align: "right", text: (host) => host.word },
      {
        heading: "Drops",
        width: 5,
        align: "right",
        text: (host) => String(host.dropped + host.lost),
      },
    ],
    tone: ({ standing, fault }) =>
      fault || /behind|silent/.test(standing) ? "warning" : undefined,
    detail: {
      rows: 2,
      lines: ({ target, lastAt, dropped, lost, fault }) => [
        fault || `Follows ${target}`,
        `Heard ${formatStamp(lastAt)}. Dropped: ${dropped} log entries, ${lost} reports.`,
      ],
    },
    empty: "No host follows this environment through PostgreSQL.",
    actions: (list) => [
      {
        key: "F10",
        label: "Forget the hosts and publishers that have stopped",
        short: "Forget Stopped",
        unavailable: denial(operator, "delete", launch),
        async run() {
          store.write(() => new FleetStatus(store).forgetStopped());
          await list.filter();
          list.say(say.forgotten());
        },
      },
    ],
  });
}

function span(milliseconds: number): string {
  const seconds = Math.max(0, Math.round(milliseconds / 1000));
  if (seconds < 120) return `${seconds} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${Math.round(seconds / 3600)} h`;
}

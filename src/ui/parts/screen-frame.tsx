import { Box } from "ink";
import type { ReactNode } from "react";
import { clip, pad, widthOf } from "../../terminal/width.ts";
import { actionsOf } from "../common-actions.ts";
import type { Panel } from "../panel.ts";
import { keyLines, messageLine } from "./key-line.ts";
import { Row, Rows, spread, Words } from "./text.tsx";

export const menus = ["File", "Navigation", "Options", "Help"] as const;

const accepts = " Enter accepts it.";
/** Stands in for the key line when a warning leaves no room for that. */
const consentKeys = `${accepts.trim()}  F1=Help  F3=Exit  F7=Explain  F24=More Keys`;

/** The room inside a screen's frame: under the title and the menu bar, above the message line. */
export function bodySize({ stack }: Panel) {
  return { columns: stack.size.columns - 2, rows: stack.size.rows - 4 };
}

interface Props {
  readonly panel: Panel;
  readonly rows: readonly ReactNode[];
  /** Rows that stand at the bottom of the body. */
  readonly footer?: readonly ReactNode[];
}

/** What every full screen has: the title line, the menu bar, the message line and the key line. */
export function ScreenFrame({ panel, rows, footer = [] }: Props) {
  const { surroundings } = panel.stack;
  const body = bodySize(panel);
  const bar = surroundings.actionBar();
  const title = clip(panel.title, body.columns - 40);
  const banner = clip(surroundings.banner + (panel.readOnly ? " view" : ""), 24);
  const indent = Math.floor((body.columns - widthOf(title)) / 2);
  const said = messageLine(panel.messages, body.columns, " F7=More");
  const consent = panel.awaitsConsent && !/\bEnter (accepts|again)/.test(said);
  const fits = widthOf(said + accepts) <= body.columns;
  const { keys, overflow } = keyLines(actionsOf(panel), body.columns, bar === "KEYS");
  return (
    <Box flexDirection="column" paddingX={1} flexGrow={1}>
      <Row>
        <Words heading>
          {spread(pad(panel.id.replace(/^P(?=\d)/, ""), indent) + title, banner, body.columns)}
        </Words>
      </Row>
      <Row>{bar === "KEYS" ? overflow : spread(menus.join("   "), "F2=Menu", body.columns)}</Row>
      <Box flexDirection="column" flexGrow={1}>
        <Rows rows={rows.slice(0, body.rows - footer.length)} />
      </Box>
      <Rows rows={footer} />
      <Row>
        <Words tone={panel.messages[0]?.severity}>
          {consent && fits ? said.replace(/(?= \(\d+\)$)/, accepts) : said}
        </Words>
      </Row>
      <Row>
        {consent && !fits ? <Words tone="warning">{consentKeys}</Words> : bar !== "MENU" && keys}
      </Row>
    </Box>
  );
}

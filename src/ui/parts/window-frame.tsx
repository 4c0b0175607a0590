import { Box, Text } from "ink";
import type { ReactNode } from "react";
import { clip, widthOf } from "../../terminal/width.ts";
import type { Panel } from "../panel.ts";
import { messageLine } from "./key-line.ts";
import { Row, spread, Words } from "./text.tsx";

/** What a window's borders, padding and key line take from its size. */
export const windowMargin = { columns: 4, rows: 3 } as const;

interface Props {
  readonly panel: Panel;
  readonly keys: string;
  /** `More...` or `Bottom`. */
  readonly position?: string;
  /** The window has a place of its own for messages. */
  readonly showsMessage?: boolean;
  readonly children: ReactNode;
}

/** A window's border and title. Its last line shows its keys, or a message while there is one. */
export function WindowFrame({ panel, keys, position = "", showsMessage, children }: Props) {
  const width = (panel.windowSize?.().columns ?? 0) - windowMargin.columns;
  const id = panel.id && ` ${panel.id.replace(/^P(?=\d)/, "")} ──`;
  const title = ` ${clip(panel.title, width - widthOf(id) - 2)} `;
  const message = showsMessage ? "" : messageLine(panel.messages, width);
  const rest = "─".repeat(Math.max(0, width + 1 - widthOf(id + title)));
  return (
    <>
      <Row>
        <Text>
          {`┌${id}─`}
          <Words heading>{title}</Words>
          {`${rest}┐`}
        </Text>
      </Row>
      <Box borderStyle="single" borderTop={false} paddingX={1} flexDirection="column" flexGrow={1}>
        <Box flexDirection="column" flexGrow={1}>
          {children}
        </Box>
        <Row>
          <Words tone={message ? panel.messages[0]?.severity : undefined}>
            {message || spread(keys, position, width)}
          </Words>
        </Row>
      </Box>
    </>
  );
}

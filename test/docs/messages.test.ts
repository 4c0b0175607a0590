import { test } from "vitest";
import { wordingOf } from "../../src/model/message.ts";
import { catalogue } from "../../src/model/messages/catalogue.ts";
import { cell, expectPage } from "./page.ts";

test("docs/messages.md is current", async () => {
  const entries = catalogue.map((entry) => {
    const { number, severity, cause, remedy } = entry;
    const advice = remedy === "None needed." ? "" : ` ${remedy}`;
    return `- **${number}** (${severity}) ${cell(wordingOf(entry))}\\\n  ${cell(cause + advice)}`;
  });
  await expectPage("messages", [
    "# Messages",
    "Every message ends with its number. Each entry here gives the text, then the cause and the remedy. On a screen, F7 shows the same for the current messages, and P98XMS looks up any number. So does `p98x help NUMBER`.",
    entries.join("\n"),
  ]);
});

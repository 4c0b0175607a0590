import { keyMeanings } from "../terminal/key-meanings.ts";
import type { Line } from "./line.ts";
import type { Pattern } from "./pattern.ts";
import { standardSize, type Action, type SignOn } from "./steps.ts";

/** What `Set` and `Copy` have left in force. Times are in milliseconds. */
export class Settings {
  typingSpeed = 50;
  playbackSpeed = 1;
  waitTimeout = 5000;
  waitPattern: Pattern | undefined;
  screenshots = true;
  size = standardSize;
  pane = 0;
  /** Of each pane that has been used. */
  signOns: SignOn[] = [{}];
  clipboard = "";
  environment: string | undefined;
}

/** Each reads its value. Those that act at once give their action. */
export const setters: Record<string, (line: Line, settings: Settings) => Action | void> = {
  TypingSpeed(line, settings) {
    settings.typingSpeed = line.time();
  },
  PlaybackSpeed(line, settings) {
    const factor = line.need("a factor such as 0.5 or 2", ({ value }) => Number(value) >= 0.01);
    settings.playbackSpeed = Number(factor.value);
  },
  WaitTimeout(line, settings) {
    settings.waitTimeout = line.time();
  },
  WaitPattern(line, settings) {
    settings.waitPattern = line.pattern();
  },
  Screenshots(line, settings) {
    const flag = line.need("true or false", ({ value }) => /^(true|false)$/.test(value));
    settings.screenshots = flag.value === "true";
  },
  Columns(line, settings) {
    settings.size = { ...settings.size, columns: line.wholeNumber(standardSize.columns, 1000) };
    return { kind: "resize", size: settings.size };
  },
  Rows(line, settings) {
    settings.size = { ...settings.size, rows: line.wholeNumber(standardSize.rows, 1000) };
    return { kind: "resize", size: settings.size };
  },
  Environment(line, settings) {
    settings.environment = line.name("an environment").value;
  },
  Pane(line, settings) {
    const side = line.need("left or right", ({ value }) => /^(left|right)$/i.test(value));
    const { keys } = settings.signOns[settings.pane] ?? {};
    const pane = (settings.pane = /^left$/i.test(side.value) ? 0 : 1);
    if (settings.signOns[pane]) return { kind: "pane", pane };
    return { kind: "pane", pane, first: (settings.signOns[pane] = keys ? { keys } : {}) };
  },
  // One user's role is seldom the next one's.
  User: (line, settings) => signOn(settings, { user: line.name("a user").value, role: "" }),
  Role: (line, settings) => signOn(settings, { role: line.name("a role").value }),
  Program: (line, settings) => signOn(settings, { start: line.name("a program or a menu").value }),
  Keys: (line, settings) =>
    signOn(settings, { keys: line.wholeNumber(keyMeanings.first, keyMeanings.latest) }),
};

function signOn(settings: Settings, change: SignOn): Action {
  const { signOns, pane } = settings;
  return { kind: "signOn", signOn: (signOns[pane] = { ...signOns[pane], ...change }) };
}

/** The settings of VHS that are about its shell and its film. */
export const filmSettings = [
  ...["Shell", "Theme", "FontFamily", "FontSize", "LetterSpacing", "LineHeight", "CursorBlink"],
  ...["Width", "Height", "Padding", "Margin", "MarginFill", "BorderRadius"],
  ...["WindowBar", "WindowBarSize", "Framerate", "LoopOffset"],
];

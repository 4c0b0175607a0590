import type { Values } from "../../model/declaration.ts";
import type { FieldEffect } from "../../model/rules/run.ts";
import type { CallKey } from "../../store/tables/call-log.ts";
import type { Warning } from "../definition.ts";

/** What a host that is a screen does for the rules of the event that it is firing. */
export interface ScreenHost {
  readonly before: Readonly<Values> | undefined;
  /** Whether the warning must be shown first. If so, the firing ends before it calls a program. */
  holds(warning: Warning): boolean;
  /** Whether the screen will itself insist on a required field, once there is a chance to fill it. */
  awaits(field: string): boolean;
  apply(from: CallKey, effects: readonly FieldEffect[]): void;
}

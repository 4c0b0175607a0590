import type { ReactNode } from "react";
import type { Values } from "../model/declaration.ts";
import type { ActionCode, Right, Screen } from "./screen.ts";

/** It may be async. */
type Handler<Name extends string, Given extends unknown[] = []> = (
  screen: Screen<Name>,
  ...given: Given
) => unknown;

/** One line of an F1 window. */
export interface Choice {
  readonly value: string;
  readonly text: string;
}

/** A variable on the screen. */
export interface Prompt<Name extends string = string> {
  readonly field: Name;
  /** The default is the variable's description. */
  readonly label?: string;
  /** What F1 says. */
  readonly help?: string;
  /** It is only shown, and cannot be typed in. */
  readonly output?: boolean;
  readonly upper?: boolean;
  /** The most characters that can be typed. The default fits any value of its type. */
  readonly width?: number;
  /** The codes that it takes beside blank, each with its meaning. F1 lists them. */
  readonly choices?: Readonly<Values>;
  /** What F1 offers, for values that are looked up. */
  readonly window?: (screen: Screen<Name>) => readonly Choice[] | Promise<readonly Choice[]>;
  /** Words to show after it, such as the name that a number stands for. */
  readonly note?: (screen: Screen<Name>) => string | undefined;
}

/** A column of a form's detail lines. */
export interface LineField<Name extends string = string> extends Omit<Prompt<Name>, "note"> {
  /** The default is the label. A line break makes two lines. */
  readonly heading?: string;
}

export type ToolbarGroup = "editing" | "navigation" | "commit" | "filter";

/** A prompt, a line of text, a blank line, or one line drawn with Ink. */
export type Row<Name extends string = string> =
  Prompt<Name> | string | null | ((screen: Screen<Name>) => ReactNode);

/** What a function key or a selection option does. */
export interface Command<Name extends string = string> {
  /** Its words in the F24 window. */
  readonly label: string;
  /** Its word on the key line. Without one it is not there. */
  readonly short?: string;
  /** The authority that it needs. View mode removes it, unless that is inquire. */
  readonly needs?: Right;
  readonly run: Handler<Name>;
}

interface Common<Name extends string> {
  /** The default is the program's description. */
  readonly title?: string;
  /**
   * Updates that name the same lock take turns, from the edits through the before-update event to
   * the write. One is refused if its record, or its row of a list, has changed since it was shown.
   */
  readonly lock?: string;
  /** By name, such as `F6`. These never reach an extension. */
  readonly keys?: Readonly<Record<`F${number}`, Command<Name>>>;
  /** Runs before the program start event, and before anything is drawn. */
  readonly start?: Handler<Name>;
  /** The cursor has left a field that was changed. It runs before that event. */
  readonly left?: Handler<Name, [field: Name]>;
  /** Runs after the program end event. */
  readonly end?: Handler<Name>;
}

type Maybe<T> = T | undefined | Promise<T | undefined>;
type Found<Name extends string> = Maybe<Partial<Values<Name>>>;

/** The records behind a form that has action codes. `before` is the record as it was last shown. */
export interface Records<Name extends string = string> {
  /** What one is called in messages, such as Voucher. */
  readonly name: string;
  readonly key: readonly Name[];
  /** The record whose key is in the variables. */
  readonly read: (screen: Screen<Name>) => Found<Name>;
  /** The record beside that key, or at one end. */
  readonly step: (screen: Screen<Name>, to: "first" | "previous" | "next" | "last") => Found<Name>;
  /** The detail lines of the record whose fields are in the variables. */
  readonly readLines?: (screen: Screen<Name>) => Maybe<readonly Partial<Values<Name>>[]>;
  /** The edits, which mark what is wrong. They run before the before-update event. */
  readonly check?: Handler<Name, [action: ActionCode]>;
  readonly add: Handler<Name>;
  readonly change: Handler<Name, [before: Readonly<Values<Name>>]>;
  readonly delete: Handler<Name>;
}

export interface FormDefinition<Name extends string = string> extends Common<Name> {
  readonly rows: readonly Row<Name>[];
  /** The columns of a subfile under the rows. Its lines are saved with the record, in one write. */
  readonly lines?: readonly LineField<Name>[];
  /** With these the form has action codes, and Enter does what the code says. */
  readonly records?: Records<Name>;
  /** The groups of standard actions that a form with records offers. The default is the first two. */
  readonly toolbar?: readonly ToolbarGroup[];
  /** What Enter does on a form without records. */
  readonly enter?: Handler<Name>;
}

export interface Column<Name extends string = string> {
  readonly field: Name;
  /** The default is the variable's description. A line break makes two lines. */
  readonly heading?: string;
  readonly width?: number;
}

export interface ListDefinition<Name extends string = string> extends Common<Name> {
  readonly filters?: readonly Row<Name>[];
  readonly columns: readonly Column<Name>[];
  /** The fields that tell one record from another. */
  readonly key: readonly Name[];
  /** The records that the filters keep, in order. It runs whenever a page is shown. */
  readonly read: (screen: Screen<Name>) => readonly Partial<Values<Name>>[];
  /** By number. Each runs with its row's values in the variables, and never reaches an extension. */
  readonly options?: Readonly<Record<number, Command<Name>>>;
}

/** What the launcher finds in a member's default export, under `screen`. */
export type ScreenDefinition = FormDefinition | ListDefinition;

// The module that interactive members import as p98x/screen. It only describes a screen, and the
// launcher draws it, so reading a member's declaration loads no Ink.
export { defineForm, defineList } from "../interactive/define.ts";
export type {
  Choice,
  Column,
  Command,
  FormDefinition,
  LineField,
  ListDefinition,
  Prompt,
  Records,
  Row,
  ToolbarGroup,
} from "../interactive/definition.ts";
export type { ActionCode, LaunchOptions, Right, Running, Screen } from "../interactive/screen.ts";

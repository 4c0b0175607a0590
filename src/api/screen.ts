// The module that interactive members import as p98x/screen. It only describes a screen, and the
// launcher draws it, so reading a member's declaration loads no Ink.
export { defineForm, defineList } from "../../screens/member/define.ts";
export type {
  Choice,
  Column,
  Command,
  FormDefinition,
  ListDefinition,
  Prompt,
  Records,
  Row,
} from "../../screens/member/definition.ts";
export type { ActionCode, LaunchOptions, Right, Screen } from "../../screens/member/screen.ts";

import { roleKind } from "../src/records/kinds/role.ts";
import { Prompt } from "../src/ui/parts/prompt.tsx";
import type { Launch } from "../src/launcher/launcher.ts";
import { maintain } from "../src/forms/maintain.ts";

export default function roles(launch: Launch) {
  return maintain(launch, roleKind, {
    layout: (form) => [
      <Prompt input={form.input("role")} />,
      null,
      <Prompt input={form.input("description")} />,
      null,
      "P0092 gives a role to users, and P00031 gives it authority. F21 lists both.",
    ],
  });
}

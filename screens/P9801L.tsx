import { existsSync } from "node:fs";
import { libraryKind } from "../src/records/kinds/library.ts";
import { libraryFolder } from "../src/store/tables/libraries.ts";
import { Prompt, Shown } from "../src/ui/parts/prompt.tsx";
import type { Launch } from "../src/launcher/launcher.ts";
import { maintain } from "../src/forms/maintain.ts";

export default function libraries(launch: Launch) {
  const { environment } = launch.operator;
  return maintain(launch, libraryKind, {
    layout(form) {
      const folder = form.record && libraryFolder(environment, form.record);
      return [
        <Prompt input={form.input("library")} />,
        null,
        <Prompt input={form.input("description")} />,
        <Prompt input={form.input("path")} />,
        null,
        folder && <Shown label="Folder" value={folder} />,
        folder && !existsSync(folder) && "The folder does not exist yet.",
      ];
    },
  });
}

import { textField } from "../../model/field.ts";
import { libraries, type Library } from "../../store/tables/libraries.ts";
import { programs } from "../../store/tables/programs.ts";
import * as dictionary from "../dictionary.ts";
import { usedBy, type RecordKind } from "../kind.ts";
import { storedAsRow } from "../storage.ts";

export const libraryKind: RecordKind<Library> = {
  ...storedAsRow(libraries),
  name: "library",
  title: "Library",
  program: "P9801L",
  administrator: true,
  fields: {
    library: { ...dictionary.library, label: "Library" },
    description: dictionary.description,
    path: textField(
      "Path",
      "The folder that holds the library's source files, such as an application's checkout. Blank means source/LIBRARY in the environment.",
      { width: 1024 },
    ),
  },
  uses: (store, { library }, limit) =>
    usedBy("program", programs.key, programs.where(store, { library }, limit)),
};

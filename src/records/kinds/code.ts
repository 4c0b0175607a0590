import { nameField, textField } from "../../model/field.ts";
import { addresses } from "../../store/tables/addresses.ts";
import { codes, type Code } from "../../store/tables/codes.ts";
import { labels } from "../../store/tables/labels.ts";
import { users } from "../../store/tables/users.ts";
import * as dictionary from "../dictionary.ts";
import { usedBy, type RecordKind } from "../kind.ts";
import { storedAsRow } from "../storage.ts";

export const codeKind: RecordKind<Code> = {
  ...storedAsRow(codes),
  name: "code",
  title: "Code",
  program: "P0005",
  fields: {
    list: textField(
      "Code List",
      "The system and the type of the list, as in 00/CN for countries.",
      {
        width: 7,
        upper: true,
        required: true,
        form: { pattern: /^\w{1,4}\/\w{1,2}$/, described: "a system and a type, as 00/CN" },
      },
    ),
    code: nameField("Code", "The value that is typed in a field, or tested in a condition."),
    description: dictionary.description,
  },
  uses(store, { list, code }, limit) {
    const user = (match: object) => usedBy("user", users.key, users.where(store, match, limit));
    const address = (match: object) =>
      usedBy("address", addresses.key, addresses.where(store, match, limit));
    switch (list) {
      case "00/CN":
        return user({ country: code });
      case "01/LP":
        return [
          ...user({ language: code }),
          ...address({ language: code }),
          ...usedBy("label", labels.key, labels.where(store, { language: code }, limit)),
        ];
      case "01/ST":
        return address({ searchType: code });
      case "H00/TA":
        return address({ taxCode: code });
      default:
        return [];
    }
  },
};

import { nameField, numberField, textField } from "../../model/field.ts";
import { addresses, type Address } from "../../store/tables/addresses.ts";
import { users } from "../../store/tables/users.ts";
import * as dictionary from "../dictionary.ts";
import { usedBy, type RecordKind } from "../kind.ts";
import { storedAsRow } from "../storage.ts";

const optional = { required: false };

export const addressKind: RecordKind<Address> = {
  ...storedAsRow(addresses),
  name: "address",
  title: "Address",
  program: "P01051",
  fields: {
    address: numberField("Address Number", "Identifies the entry. A user's is keyword ULAN8.", {
      width: 8,
      required: true,
      least: 1,
    }),
    name: textField("Name", "The name of the person or the organization.", {
      width: 40,
      required: true,
    }),
    searchType: nameField(
      "Search Type",
      "What sort of entry it is, from codes 01/ST. Keyword ABAT1.",
      {
        ...optional,
        width: 3,
        codes: "01/ST",
      },
    ),
    consolidation: nameField(
      "Consolidation Code",
      "A grouping of your own choice. Keyword ABCNCD.",
      {
        ...optional,
        width: 3,
      },
    ),
    language: {
      ...dictionary.language,
      help: "The entry's language, from codes 01/LP. Keyword ABLNGP.",
    },
    businessUnit: textField("Business Unit", "The unit that it belongs to. Keyword ABMCU.", {
      width: 12,
      upper: true,
    }),
    taxCode: nameField("Person/Corporation", "Its legal form, from codes H00/TA. Keyword ABTAXC.", {
      ...optional,
      width: 1,
      codes: "H00/TA",
    }),
  },
  uses: (store, { address }, limit) =>
    usedBy("user", users.key, users.where(store, { address }, limit)),
};

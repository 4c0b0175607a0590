import { flagField, nameField, textField } from "../../model/field.ts";
import { currencies, type Currency } from "../../store/tables/currencies.ts";
import * as dictionary from "../dictionary.ts";
import type { RecordKind } from "../kind.ts";
import { storedAsRow } from "../storage.ts";

const amount = {
  width: 16,
  required: true,
  form: { pattern: /^\d*\.?\d+$/, described: "a decimal such as 0.05" },
};

export const currencyKind: RecordKind<Currency> = {
  ...storedAsRow(currencies),
  name: "currency",
  title: "Currency",
  program: "P0013",
  fields: {
    currency: nameField("Currency", "Its ISO 4217 code.", {
      width: 3,
      form: { pattern: /^[A-Z]{3}$/, described: "three letters" },
    }),
    description: dictionary.description,
    unit: textField("Rounding Unit", "Amounts are rounded to a multiple of this.", amount),
    threshold: textField(
      "Threshold",
      "A remainder of this much or more rounds away from zero.",
      amount,
    ),
    base: flagField("Base Currency", "Y for the one currency that is used when none is named."),
  },
};

import { formatDecimal, parseDecimal } from "../../model/decimal.ts";
import { flagField, nameField, textField } from "../../model/field.ts";
import { Refusal } from "../../model/message.ts";
import * as say from "../../model/messages/plugins.ts";
import { thresholdWithinUnit } from "../../model/rounding.ts";
import type { Store } from "../../store/store.ts";
import { currencies, type Currency } from "../../store/tables/currencies.ts";
import * as dictionary from "../dictionary.ts";
import type { RecordKind } from "../kind.ts";
import { storedAsRow } from "../storage.ts";
import { openTransaction } from "../transaction.ts";

const rows = storedAsRow(currencies);

const amount = {
  width: 16,
  required: true,
  form: { pattern: /^\d+(\.\d+)?$/, described: "a decimal such as 0.05" },
  tidy(text: string) {
    const value = parseDecimal(text);
    return value ? formatDecimal(value) : text;
  },
};

export const currencyKind: RecordKind<Currency> = {
  ...rows,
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
    base: flagField(
      "Base Currency",
      "Y for the one currency that is used when none is named. The one that had Y gives it up.",
    ),
  },
  check(record, edits) {
    if (record.unit === "0") edits.mark(say.unitZero(), "unit");
    if (edits.passed("unit") && !thresholdWithinUnit(record)) {
      edits.mark(say.thresholdAboveUnit(record), "threshold");
    }
    const old = displacedBy(edits.store, record);
    if (old) edits.mark(say.baseMoves({ from: old.currency, to: record.currency }), "base");
  },
  write(store, record, before) {
    const old = displacedBy(store, record);
    if (old) {
      const after: Currency = { ...old, base: "N" };
      rows.write(store, after, old);
      const { text } = say.baseMoves({ from: old.currency, to: record.currency });
      openTransaction(store)?.journal(currencyKind.name, old.currency, old, after, text);
    }
    rows.write(store, record, before);
    if (before?.base === "Y") requireBaseAtEnd(store, before);
  },
  erase(store, record) {
    rows.erase(store, record);
    if (record.base === "Y") requireBaseAtEnd(store, record);
  },
};

function baseCurrency(store: Store): Currency | undefined {
  return currencies.where(store, { base: "Y" })[0];
}

function displacedBy(store: Store, { currency, base }: Currency): Currency | undefined {
  const old = base === "Y" ? baseCurrency(store) : undefined;
  return old?.currency === currency ? undefined : old;
}

/** An import or a revert may take the flag from one record before it gives it to the next. */
function requireBaseAtEnd(store: Store, old: Currency): void {
  openTransaction(store)?.finalChecks.add(() => {
    if (!baseCurrency(store)) throw new Refusal({ ...say.baseNeeded(old), field: "base" });
  });
}

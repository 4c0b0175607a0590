import { currencyKind } from "../src/records/kinds/currency.ts";
import { currencies } from "../src/store/tables/currencies.ts";
import { Prompt } from "../src/ui/parts/prompt.tsx";
import type { Launch } from "../src/launcher/launcher.ts";
import { steps } from "../src/launcher/steps/steps.ts";
import { maintain } from "../src/forms/maintain.ts";
import { tableLookup } from "./windows/lookup.ts";

export default function currencyTable(launch: Launch) {
  return maintain(launch, currencyKind, {
    windows: {
      currency: tableLookup({ title: "Currencies", adds: steps.currency }, currencies, "currency"),
    },
    layout: (form) => [
      <Prompt input={form.input("currency")} />,
      null,
      <Prompt input={form.input("description")} />,
      <Prompt input={form.input("unit")} />,
      <Prompt input={form.input("threshold")} />,
      <Prompt input={form.input("base")} />,
    ],
  });
}

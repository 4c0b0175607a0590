import type { Decimal } from "../../../model/decimal.ts";
import { Refusal } from "../../../model/message.ts";
import * as say from "../../../model/messages/plugins.ts";
import { corrections } from "./word-corrections.ts";

type Language = readonly [
  digits: number,
  load: () => Promise<{ toCardinal: (value: bigint) => string }>,
];

/**
 * By code of list 01/LP. Past its largest name a language of n2words drops or garbles part of the
 * number without a fault, so each has the most digits that it writes correctly.
 */
export const languages: Readonly<Record<string, Language>> = {
  AR: [18, () => import("n2words/ar-SA")],
  C: [30, () => import("n2words/cs-CZ")],
  CS: [16, () => import("n2words/zh-Hans-CN")],
  CT: [16, () => import("n2words/zh-Hant-TW")],
  DN: [18, () => import("n2words/da-DK")],
  DU: [30, () => import("n2words/nl-NL")],
  E: [63, () => import("n2words/en-US")],
  F: [30, () => import("n2words/fr-FR")],
  FN: [15, () => import("n2words/fi-FI")],
  G: [30, () => import("n2words/de-DE")],
  GR: [15, () => import("n2words/el-GR")],
  HU: [30, () => import("n2words/hu-HU")],
  I: [63, () => import("n2words/it-IT")],
  J: [63, () => import("n2words/ja-JP")],
  KO: [32, () => import("n2words/ko-KR")],
  NO: [18, () => import("n2words/nb-NO")],
  P: [27, () => import("n2words/pt-PT")],
  PO: [33, () => import("n2words/pl-PL")],
  RU: [33, () => import("n2words/ru-RU")],
  S: [18, () => import("n2words/es-ES")],
  TR: [21, () => import("n2words/tr-TR")],
  W: [18, () => import("n2words/sv-SE")],
};

/** The whole part of a number in words. A blank language is English. */
export async function toWords({ negative, whole }: Decimal, code: string): Promise<string> {
  const language = code || "E";
  const known = languages[language];
  if (!known) throw new Refusal(say.noWords({ language }));
  const [digits, load] = known;
  if (whole.length > digits) throw new Refusal(say.tooLargeForWords({ language, digits }));
  const { toCardinal } = await load();
  const raw = toCardinal(BigInt(whole));
  const words = (corrections[language] ?? []).reduce(
    (text, [wrong, right]) =>
      typeof right === "string" ? text.replace(wrong, right) : text.replace(wrong, right),
    raw,
  );
  return negative ? toCardinal(-BigInt(whole)).replace(raw, words) : words;
}

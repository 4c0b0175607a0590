import { cutDecimal, formatDecimal } from "../../../model/decimal.ts";
import { limits } from "../../../model/limits.ts";
import { Refusal } from "../../../model/message.ts";
import * as say from "../../../model/messages/plugins.ts";
import { placesOf, round, type Rounding } from "../../../model/rounding.ts";
import type { ScriptContext } from "../context.ts";
import { asDecimal, asFlag, asInteger, resultText } from "../values.ts";
import { withPlaces } from "./number-format.ts";
import { toWords } from "./words.ts";

/** P98X_NumberUtil. Numbers are returned as text, which holds any of them exactly. */
export class NumberUtil {
  static readonly signatures = {
    ConvertFormat: ["currency, format, useZeros"],
    ConvertFormatBaseCurrency: ["format, useZeros"],
    GetRoundingUnit: ["currency"],
    GetRoundingUnitBaseCurrency: [""],
    GetThreshold: ["currency"],
    GetThresholdBaseCurrency: [""],
    RoundNumber: ["currency, number"],
    RoundNumberBaseCurrency: ["number"],
    SplitNumberLeft: ["number"],
    SplitNumberRight: ["number, digits"],
    ToWords: ["number"],
  };

  readonly #context: ScriptContext;

  constructor(context: ScriptContext) {
    this.#context = context;
  }

  RoundNumber(currency: unknown, number: unknown): string {
    return round(asDecimal(number), this.#rounding(currency));
  }

  RoundNumberBaseCurrency(number: unknown): string {
    return round(asDecimal(number), this.#context.rounding());
  }

  ConvertFormat(currency: unknown, format: unknown, useZeros: unknown): string {
    return convertFormat(this.#rounding(currency), format, useZeros);
  }

  ConvertFormatBaseCurrency(format: unknown, useZeros: unknown): string {
    return convertFormat(this.#context.rounding(), format, useZeros);
  }

  GetThreshold(currency: unknown): string {
    return this.#rounding(currency).threshold;
  }

  GetThresholdBaseCurrency(): string {
    return this.#context.rounding().threshold;
  }

  GetRoundingUnit(currency: unknown): string {
    return this.#rounding(currency).unit;
  }

  GetRoundingUnitBaseCurrency(): string {
    return this.#context.rounding().unit;
  }

  SplitNumberLeft(number: unknown): string {
    return formatDecimal(cutDecimal(asDecimal(number), limits.digits, 0));
  }

  /** The sign belongs to the left part, as on a cheque. */
  SplitNumberRight(number: unknown, digits: unknown): string {
    const count = asInteger(digits);
    const limit = limits.digits;
    if (count < 0 || count > limit) throw new Refusal(say.badPlaces({ limit }));
    return String(BigInt(asDecimal(number).fraction.slice(0, count).padEnd(count, "0")));
  }

  async ToWords(number: unknown): Promise<string> {
    return toWords(asDecimal(number), this.#context.language);
  }

  #rounding(currency: unknown): Rounding {
    return this.#context.rounding(resultText(currency));
  }
}

function convertFormat(rounding: Rounding, format: unknown, useZeros: unknown): string {
  return withPlaces(resultText(format), placesOf(rounding), asFlag(useZeros) ? "0" : "#");
}

export { testCondition } from "../model/conditions/evaluate.ts";
export type { Keyword, KeywordValues } from "../model/conditions/keywords.ts";
export { convert } from "../model/conversion.ts";
export type { DataType, FieldType } from "../model/field-type.ts";
export { Refusal } from "../model/message.ts";

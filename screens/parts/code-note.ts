import type { Field } from "../../src/model/field.ts";
import type { Store } from "../../src/store/store.ts";
import { codes } from "../../src/store/tables/codes.ts";
import type { Input } from "../../src/ui/input.ts";

/** An input and the meaning of the user defined code that it holds, as a Prompt takes them. */
export function withMeaning(store: Store, input: Input) {
  const list = (input.field as Field).codes ?? "";
  return { input, note: codes.find(store, { list, code: input.value.trim() })?.description };
}

import type { Field } from "../model/field.ts";
import type { Store } from "../store/store.ts";
import { codes } from "../store/tables/codes.ts";
import type { Input } from "../ui/input.ts";

/** An input and the meaning of the user defined code that it holds, as a Prompt takes them. */
export function withMeaning(store: Store, input: Input) {
  const list = (input.field as Field).codes ?? "";
  return { input, note: codes.find(store, { list, code: input.value.trim() })?.description };
}

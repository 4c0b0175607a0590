import { pick } from "../records/kind.ts";
import type { Launch } from "../launcher/launcher.ts";

/** Opens the change history of one record. */
export function openHistory(
  { launcher }: Launch,
  kind: { name: string; key: readonly string[] },
  record: object,
) {
  const attributes = { kind: kind.name, key: JSON.stringify(pick(record, kind.key)) };
  return launcher.launch("P98X08", { attributes });
}

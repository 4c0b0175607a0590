import type { Store } from "../src/store/store.ts";
import { roles } from "../src/store/tables/roles.ts";
import { pad } from "../src/terminal/width.ts";
import { listSource } from "../src/ui/pager.ts";
import type { ProgramStack } from "../src/ui/stack.ts";
import { select } from "../src/ui/windows/select.tsx";

/** Asks a user who has several roles which to sign on in. */
export function chooseRole(stack: ProgramStack, store: Store, held: readonly string[]) {
  return select(stack, {
    title: "Sign On: Choose a Role",
    help: "Your authority, your menus and the extensions that run for you depend on the role.",
    source: listSource(held, (role) => role),
    text: (role) => `${pad(role, 10)} ${roles.find(store, { role })?.description ?? ""}`,
  });
}

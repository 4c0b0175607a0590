import type { Store } from "../store.ts";
import { Table } from "../table.ts";

export type Role = {
  role: string;
  description: string;
};

export const roles = new Table<Role>({
  name: "roles",
  key: ["role"],
  others: ["description"],
});

export type UserRole = {
  user: string;
  role: string;
};

export const userRoles = new Table<UserRole>({
  name: "user_roles",
  key: ["user", "role"],
  others: [],
});

export function rolesOf(store: Store, user: string): string[] {
  return userRoles.where(store, { user }).map(({ role }) => role);
}

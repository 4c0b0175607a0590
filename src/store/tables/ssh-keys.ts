import { Table } from "../table.ts";

export type SshKey = {
  fingerprint: string;
  user: string;
  publicKey: string;
  comment: string;
};

export const sshKeys = new Table<SshKey>({
  name: "ssh_keys",
  key: ["fingerprint"],
  others: ["user", "publicKey", "comment"],
});

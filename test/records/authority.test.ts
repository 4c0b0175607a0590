import { expect, test } from "vitest";
import { allKinds } from "../../src/records/all-kinds.ts";
import { denial } from "../../src/records/authority.ts";
import { addressKind } from "../../src/records/kinds/address.ts";
import { roleKind } from "../../src/records/kinds/role.ts";
import { sshKeyKind } from "../../src/records/kinds/ssh-key.ts";
import { userKind } from "../../src/records/kinds/user.ts";
import { signOnOperator } from "../../src/records/operator.ts";
import { add, change, inquire, remove } from "../../src/records/records.ts";
import { eventExtensions } from "../../src/store/tables/event-extensions.ts";
import { p98x } from "../support/command.ts";
import { emptyEnvironment, problemsOf } from "../support/environment.ts";
import { addOperator, grant } from "../support/people.ts";
import { publicKeyLine } from "../support/public-key.ts";
import { wireOneKey } from "../support/sites.ts";

const everything = "inquire add change delete run";
const numberOf = (work) => problemsOf(work)[0]?.number;

function changeUser(admin, user, fields) {
  const before = inquire(admin, userKind, { user });
  return change(admin, userKind, before, { ...before, ...fields });
}

/** How each kind answers an inquiry, an add, a change and a delete. */
function answers(operator) {
  const attempts = [inquire, add, (...given) => change(...given, {}), remove];
  const tried = (kind) => attempts.map((attempt) => numberOf(() => attempt(operator, kind, {})));
  return Object.fromEntries(allKinds.map((kind) => [kind.name, tried(kind)]));
}

test("with no authority record, nothing can be read or changed", () => {
  const { admin } = emptyEnvironment();
  const numbers = Object.values(answers(addOperator(admin, "CLERK"))).flat();
  expect(new Set(numbers)).toEqual(new Set([2205, 2206]));
});

test("no grant reaches what runs code, touches files or gives authority", () => {
  const { admin } = emptyEnvironment();
  const refused = Object.entries(answers(addOperator(admin, "CLERK", { "*ALL": everything })))
    .filter(([, [, ...changing]]) => changing.every((number) => number === 2206))
    .map(([name]) => name);
  const expected = "authority compile file library program role setting ssh-key user";
  expect(refused).toEqual(expect.arrayContaining(expected.split(" ")));
  expect(refused).not.toContain("event-extension");
});

test("--read-only refuses every change, an administrator's too", () => {
  const { admin } = emptyEnvironment();
  for (const [reading, ...changing] of Object.values(answers({ ...admin, readOnly: true }))) {
    expect([reading === 2207, changing]).toEqual([false, [2207, 2207, 2207]]);
  }
});

test("the most particular record decides: user, role, *PUBLIC, each by program before *ALL", () => {
  const { admin } = emptyEnvironment();
  add(admin, roleKind, { role: "BUYER" });
  const clerk = addOperator(admin, "CLERK", {}, { lines: [{ role: "BUYER" }] });
  let allowed = false;
  for (const subject of ["*PUBLIC", "BUYER", "CLERK"]) {
    for (const program of ["*ALL", "P01051"]) {
      allowed = !allowed;
      grant(admin, subject, program, allowed ? "add" : "inquire");
      expect([subject, program, !denial(clerk, "add", addressKind)]).toEqual([
        subject,
        program,
        allowed,
      ]);
    }
  }
});

test("one role is picked, several must be chosen from, and only the chosen one counts", () => {
  const { admin, environment } = emptyEnvironment();
  for (const role of ["BUYER", "AUDITOR", "BOSS"]) add(admin, roleKind, { role });
  grant(admin, "BUYER", "P01051", "add");
  expect(addOperator(admin, "CLERK", {}, { lines: [{ role: "BUYER" }] }).role).toBe("BUYER");

  changeUser(admin, "CLERK", { lines: [{ role: "BUYER" }, { role: "AUDITOR" }] });
  const as = (role) => signOnOperator(environment, { user: "clerk", role });
  expect(numberOf(() => as(undefined))).toBe(2204);
  expect(numberOf(() => as("BOSS"))).toBe(2203);
  expect(denial(as("buyer"), "add", addressKind)).toBeUndefined();
  expect(denial(as("auditor"), "add", addressKind).number).toBe(2205);
});

test("withdrawing a role, a user or a key reaches an operator who is signed on", () => {
  const { admin, environment } = emptyEnvironment();
  add(admin, roleKind, { role: "BUYER" });
  grant(admin, "BUYER", "*ALL", everything);
  add(admin, userKind, { user: "CLERK", lines: [{ role: "BUYER" }] });
  const { record: key } = add(admin, sshKeyKind, { user: "CLERK", publicKey: publicKeyLine() });
  const clerk = signOnOperator(environment, { user: "CLERK", key: key.fingerprint });
  const refusal = () => denial(clerk, "inquire", addressKind)?.number;

  expect(refusal()).toBeUndefined();
  changeUser(admin, "CLERK", { lines: [] });
  expect(refusal()).toBe(2205);
  changeUser(admin, "CLERK", { enabled: "N" });
  expect(refusal()).toBe(2202);
  remove(admin, sshKeyKind, key);
  expect(refusal()).toBe(1210);
});

test("the last enabled administrator cannot be demoted, disabled or deleted", () => {
  const { admin } = emptyEnvironment();
  add(admin, userKind, { user: "DEPUTY", administrator: "Y", enabled: "N" });
  const removal = () => remove(admin, userKind, inquire(admin, userKind, { user: "ADMIN" }));
  expect(numberOf(() => changeUser(admin, "ADMIN", { administrator: "N" }))).toBe(2208);
  expect(numberOf(() => changeUser(admin, "ADMIN", { enabled: "N" }))).toBe(2208);
  expect(numberOf(removal)).toBe(2208);
  changeUser(admin, "DEPUTY", { enabled: "Y" });
  expect(numberOf(removal)).toBeUndefined();
});

test("commands ask for the same authority as screens", async () => {
  const { admin, store, environment } = emptyEnvironment();
  wireOneKey(admin);
  addOperator(admin, "CLERK", { P98X01: "inquire" });
  addOperator(admin, "SWITCHER", { P98X01: "inquire change" });
  const as = async (user, command) => {
    const { code, stderr } = await p98x([
      ...command.split(" "),
      "--home",
      environment.home,
      "--user",
      user,
    ]);
    return code && Number(/\((\d+)\)/.exec(stderr)[1]);
  };
  const disable = "disable ORDERS JDES0001 NOTICE";
  expect(await as("CLERK", "list F98X01")).toBe(0);
  expect(await as("CLERK", "list F0092")).toBe(2205);
  expect(await as("CLERK", disable)).toBe(2205);
  expect(await as("CLERK", "compile *ALL")).toBe(2206);
  expect(await as("CLERK", "ssh-key add CLERK -")).toBe(2206);
  expect(await as("NOBODY", "list F98X01")).toBe(2201);
  expect(await as("SWITCHER", `${disable} --read-only`)).toBe(2207);
  expect(eventExtensions.select(store)[0].enabled).toBe("Y");
  expect(await as("SWITCHER", disable)).toBe(0);
});

import { expect, test } from "vitest";
import { eventExtensionKind } from "../../../src/records/kinds/event-extension.ts";
import { extensionKind } from "../../../src/records/kinds/extension.ts";
import { mappingKind } from "../../../src/records/kinds/mapping.ts";
import { parametersKind } from "../../../src/records/kinds/parameters.ts";
import { change, remove } from "../../../src/records/records.ts";
import { mappingKey, ordersSetUp } from "../../support/sites.ts";

test("an extension needs both programs, and a mapping between them", () => {
  const { tryAdd } = ordersSetUp();
  const attempt = (fields) => tryAdd(extensionKind, { ...mappingKey, extension: "NEW", ...fields });
  expect(attempt({ program: "A", calls: "B" })).toEqual(["2301 calls", "2301 program"]);
  expect(attempt({ version: "V2" })).toEqual(["2380 version"]);
  expect(attempt({ extension: "check" })).toEqual(["2010 program"]);
});

test("F98X03 and F98X13 are added, changed and deleted in tandem", () => {
  const { admin, store, put, extension } = ordersSetUp();
  const rows = () => [
    store.all("SELECT extension, description FROM F98X03"),
    store.all("SELECT extension, sequence, calls, version FROM F98X13"),
  ];
  expect(rows()).toEqual([
    [{ extension: "CHECK", description: "" }],
    [{ extension: "CHECK", sequence: 10, calls: "CREDIT", version: "V1" }],
  ]);

  const itself = { program: "ORDERS", calls: "ORDERS", version: "V2" };
  put(parametersKind, { program: "ORDERS", lines: [{ sequence: 1, name: "*NONE" }] });
  put(mappingKind, itself);
  const tie = put(eventExtensionKind, { ...extension, event: "JDES0003" });
  const draft = { ...extension, ...itself, description: "Again" };
  const { record } = change(admin, extensionKind, extension, draft);
  expect(rows()).toEqual([
    [{ extension: "CHECK", description: "Again" }],
    [{ extension: "CHECK", sequence: 10, calls: "ORDERS", version: "V2" }],
  ]);
  expect(store.all("SELECT calls FROM F98X01")).toEqual([{ calls: "ORDERS" }]);

  remove(admin, eventExtensionKind, tie);
  remove(admin, extensionKind, record);
  expect(rows()).toEqual([[], []]);
});

test("when F98X13 cannot be written, F98X03 is not either", () => {
  const { store, put } = ordersSetUp();
  store.run(
    "CREATE TEMP TRIGGER fault BEFORE INSERT ON F98X13 BEGIN SELECT RAISE(ABORT, 'fault'); END",
  );
  expect(() => put(extensionKind, { ...mappingKey, extension: "NEW" })).toThrow("fault");
  expect(store.all("SELECT extension FROM F98X03")).toEqual([{ extension: "CHECK" }]);
});

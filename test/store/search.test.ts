import { copyFileSync, mkdirSync } from "node:fs";
import { expect, test } from "vitest";
import { extensionKind } from "../../src/records/kinds/extension.ts";
import { change, inquire } from "../../src/records/records.ts";
import { packageFile } from "../../src/store/package-files.ts";
import { databaseFile, locate } from "../../src/store/place.ts";
import { Store } from "../../src/store/store.ts";
import { eventExtensions } from "../../src/store/tables/event-extensions.ts";
import { allOf, prepareSearch } from "../../src/store/workbench-search.ts";
import { openForTest, scratchFolder } from "../support/environment.ts";
import { sampleSite } from "../support/sites.ts";

function found(store, text) {
  const { programs, rows } = prepareSearch(store, text);
  const matching = eventExtensions.select(store, { also: allOf([programs, rows]) });
  return matching.map(({ extension }) => extension);
}

test("each extension of a large program is found, and no word across two of them", () => {
  const { store } = sampleSite(150);
  const names = found(store, "about ext0").concat(found(store, "about ext1"));
  expect(names).toHaveLength(150);
  expect(names.flatMap((name) => found(store, name))).toEqual(names);
  expect([found(store, "ext001about"), found(store, "ext001 ext002")]).toEqual([[], []]);
  expect(store.all("SELECT 1 FROM extension_words")).toHaveLength(2);
});

test("a changed description is found by its new words only", () => {
  const { store, admin } = sampleSite();
  const stored = inquire(admin, extensionKind, { program: "ORDERS", extension: "REPRICE" });
  change(admin, extensionKind, stored, { ...stored, description: "Größere Rabatte" });
  expect([found(store, "GRÖß rabatt"), found(store, "about")]).toEqual([["REPRICE"], []]);
});

test("the extensions of an earlier format are found", () => {
  const place = locate({ home: scratchFolder(), env: "default" });
  mkdirSync(place.folder);
  copyFileSync(packageFile("fixtures", "formats", "format-8.db"), databaseFile(place));
  const earlier = new Store(databaseFile(place));
  earlier.run("UPDATE F98X03 SET description = 'Dates each order'");
  earlier.close();
  expect(found(openForTest(place).store, "dates")).toEqual(["STAMP"]);
});

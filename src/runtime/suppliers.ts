import { pathToFileURL } from "node:url";
import type { SuppliedName } from "../model/object-format.ts";
import { driver } from "../store/driver.ts";
import { packageFile } from "../store/package-files.ts";
import * as programApi from "./program-api.ts";

/** By path, so that a host's bundler leaves React and Ink out. */
const drawing = (name: string) => async () => {
  const address = pathToFileURL(packageFile("dist", "drawing-modules.js")).href;
  return ((await import(/* @vite-ignore */ address)) as Record<string, unknown>)[name];
};

/** What an object gets from the running process, which has one copy of each. */
export const suppliers: Record<SuppliedName, () => unknown> = {
  p98x: () => import("../api/index.ts"),
  "p98x/program": () => programApi,
  "p98x/screen": () => import("../api/screen.ts"),
  react: drawing("react"),
  "react/jsx-runtime": drawing("jsxRuntime"),
  ink: drawing("ink"),
  "better-sqlite3": driver,
};

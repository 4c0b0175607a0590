import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const services = ["model", "store", "rules", "compile", "runtime", "menus", "transfer", "check"];

/** Each layer, and the layers that it may import. */
const layers = {
  model: [],
  store: ["model"],
  rules: ["model", "store"],
  runtime: ["model", "store"],
  compile: ["model", "store", "rules"],
  menus: ["model", "store", "rules"],
  transfer: ["model", "store", "rules", "compile"],
  check: services,
  terminal: [],
  ui: ["model", "terminal"],
  tape: ["model", "terminal"],
  screens: [...services, "terminal", "ui"],
  api: [...services, "ui", "screens"],
  cli: [...services, "terminal", "ui", "tape", "screens", "api"],
  loader: ["cli"],
};

const mayDraw = ["ui", "screens", "api"];

function importDirection([layer, allowed]) {
  const barred = Object.keys(layers).filter((other) => other !== layer && !allowed.includes(other));
  const patterns = [];
  if (barred.length > 0) {
    patterns.push({
      regex: `^(\\.\\./)+(src/)?(${barred.join("|")})/`,
      message: `${layer} may import only: ${allowed.join(", ") || "itself"}.`,
    });
  }
  if (!mayDraw.includes(layer)) {
    patterns.push({ regex: "^(react|ink|ink-.+)(/|$)", message: `${layer} must not load Ink.` });
  }
  if (layer === "model") {
    patterns.push({ regex: "^node:(fs|child_process|net|os)", message: "model is pure." });
  }
  return {
    files: [layer === "screens" ? "screens/**" : `src/${layer}/**`],
    rules: { "no-restricted-imports": ["error", { patterns }] },
  };
}

export default defineConfig(
  { ignores: ["dist"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: "error" } },
  {
    files: ["src/**/*.{ts,tsx}", "screens/**/*.{ts,tsx}"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { "@typescript-eslint/no-non-null-assertion": "error" },
  },
  Object.entries(layers).map(importDirection),
);

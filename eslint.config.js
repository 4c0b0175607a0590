import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const services = [
  "fleet",
  "model",
  "store",
  "records",
  "compile",
  "runtime",
  "menus",
  "transfer",
  "check",
];

/** What screens are built from. Each may open a program or a window, which is why it sees both. */
const drawn = [...services, "terminal", "ui", "launcher", "screens"];

/** Each layer, and the layers that it may import. */
const layers = {
  model: [],
  store: ["model"],
  records: ["model", "store"],
  runtime: ["model", "store"],
  fleet: ["model", "store", "runtime"],
  compile: ["model", "store", "records"],
  menus: ["model", "store", "records"],
  transfer: ["model", "store", "records", "compile"],
  extending: ["model", "store", "records", "compile"],
  folders: ["model", "store", "records", "compile", "transfer", "extending"],
  check: services,
  terminal: [],
  ui: ["model", "terminal"],
  tape: ["model", "terminal"],
  forms: drawn,
  lists: drawn,
  reports: drawn,
  history: [...drawn, "forms", "lists", "reports"],
  workbench: [...drawn, "lists"],
  logic: [...drawn, "forms", "extending"],
  interactive: [...drawn, "lists"],
  launcher: [...drawn, "interactive"],
  screens: [...drawn, "forms", "lists", "reports", "history", "workbench", "logic", "extending"],
  api: [...services, "folders", "interactive"],
  cli: [...services, "extending", "folders", "terminal", "tape", "launcher"],
};

/** A host and the batch commands must never load React or Ink. */
const mayDraw = Object.keys(layers).filter((name) => name === "ui" || layers[name].includes("ui"));

function importDirection([layer, allowed]) {
  const barred = Object.keys(layers).filter((other) => other !== layer && !allowed.includes(other));
  const patterns = [];
  if (barred.length > 0) {
    patterns.push({
      regex: `^(\\.\\./)+(src/)?(${barred.join("|")})/`,
      message: `${layer} may import only: ${allowed.join(", ") || "itself"}.`,
    });
  }
  if (!mayDraw.includes(layer) && layer !== "api") {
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
  { ignores: ["dist", "fixtures/formats"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: "error" } },
  {
    files: ["src/**/*.{ts,tsx}", "screens/**/*.{ts,tsx}"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { "@typescript-eslint/no-non-null-assertion": "error" },
  },
  {
    files: ["src/cli/**", "src/terminal/**"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector: `MemberExpression:matches([object.name="process"][property.name="exit"], [object.property.name="stdout"][property.name="write"])`,
          message: "Once a member is loaded, this leads elsewhere. Use terminal/own.ts.",
        },
      ],
    },
    ignores: ["src/terminal/own.ts"],
  },
  Object.entries(layers).map(importDirection),
);

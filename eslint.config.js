import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";

// Each folder of lib/ may import only from those before it. The stages that come later than the
// plan share its types, and the read stage fills in types of the model and the plan.
const ORDER = [
  "core",
  "settings",
  "parse",
  "search",
  "model",
  "plan",
  "read",
  "highlight",
  "pandoc",
  "finish",
  "write",
  "rebuild",
  "pipeline",
  "serve",
  "cli",
];
const PURE = ["core", "settings", "parse", "search", "model", "plan", "finish"];
const SKELETON_ONLY = ["model", "plan"];

const EFFECTS = {
  regex: "^(node:(?!(crypto|buffer)$)|execa|zx|chokidar)|/read/|/highlight/|/pandoc/(?!literal|page-call)",
  message: "This stage is pure.",
};

const CONTENTS = {
  regex: "/sealed\\.ts$",
  importNames: ["unsealed", "sealOf", "hashWithSeals"],
  message: "A rebuild would miss the edit. Use `derived`, and pass the result on.",
};

function stage(name, at) {
  const backwards = {
    regex: `^(\\.\\./)+(${ORDER.slice(at + 1).join("|") || "none"})/`,
    message: "Imports point one way.",
  };
  const patterns = [
    backwards,
    ...(PURE.includes(name) ? [EFFECTS] : []),
    ...(SKELETON_ONLY.includes(name) ? [CONTENTS] : []),
  ];
  return { files: [`lib/${name}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

export default defineConfig(
  { ignores: ["dist", "_site", ".tap", "example", "test/release"] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["assets/**"], languageOptions: { globals: globals.browser, sourceType: "script" } },
  { files: ["assets/site/search.js", "assets/site/search/**"], languageOptions: { sourceType: "module" } },
  { rules: { "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true, argsIgnorePattern: "^_" }] } },
  {
    files: ["build.ts", "lib/**/*.ts", "tools/**/*.ts"],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-floating-promises": "error",
      "@typescript-eslint/no-misused-promises": "error",
      "no-restricted-exports": ["error", { restrictDefaultExports: { direct: true } }],
    },
  },
  ORDER.map(stage),
  {
    files: PURE.map((name) => `lib/${name}/**`),
    rules: {
      "no-restricted-globals": ["error", "process", "Intl", "performance", "console", "fetch", "setTimeout"],
      "no-restricted-syntax": [
        "error",
        { selector: "NewExpression[callee.name='Date'][arguments.length!=1]", message: "No clock or time zone." },
        {
          selector: "MemberExpression[property.name=/^(now|random)$/][object.name=/^(Date|Math)$/]",
          message: "No clock or chance.",
        },
        {
          selector: "MemberExpression[property.name=/^(localeCompare|toLocale|get(FullYear|Month|Date|Day|Hours)$)/]",
          message: "No locale.",
        },
        { selector: "ImportExpression", message: "This stage is pure." },
      ],
    },
  },
);

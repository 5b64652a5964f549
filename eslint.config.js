import { readdirSync } from "node:fs";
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
  "features",
  "pipeline",
  "serve",
  "cli",
];
const PURE = ["core", "settings", "parse", "search", "model", "plan", "finish"];
const SKELETON_ONLY = ["model", "plan"];

const FEATURES = readdirSync(new URL("lib/features", import.meta.url)).filter((name) => !name.includes("."));
const FEATURE_IO = ["lib/features/*/io.ts", "lib/features/*/io/**"];

const ONE_FEATURE = { regex: "/features/[^/]+/", message: "Go through the list in features/mod.ts." };

const EFFECTS = {
  regex: "^(node:(?!(crypto|buffer)$)|execa|zx|chokidar)|/read/|/highlight/|/pandoc/(?!literal|page-call)",
  message: "This stage is pure.",
};

const CONTENTS = {
  regex: "/sealed\\.ts$",
  importNames: ["unsealed", "allUnsealed", "sealOf", "hashWithSeals"],
  message: "A rebuild would miss the edit. Use `derived`, and pass the result on.",
};

const IMPURE_SYNTAX = [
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
];

// The settings `slides` and `gallery` are public names, which a stage may read like any other.
const FEATURE_NAMES = {
  selector: "Identifier[name=/gemini|gemtext|slide|galler|diagram|liquid|notebook/i]:not([name=/^(slides|gallery)$/])",
  message: "A stage does not know the features. Give it a hook.",
};

function importRule(files, patterns, ignores = []) {
  return { files, ignores, rules: { "no-restricted-imports": ["error", { patterns }] } };
}

function backwardsFrom(name) {
  const later = ORDER.slice(ORDER.indexOf(name) + 1);
  return { regex: `^(\\.\\./)+(${later.join("|") || "none"})/`, message: "Imports point one way." };
}

function stage(name) {
  const patterns = [
    backwardsFrom(name),
    ...(PURE.includes(name) ? [EFFECTS] : []),
    ...(SKELETON_ONLY.includes(name) ? [CONTENTS] : []),
    ...(ORDER.indexOf(name) > ORDER.indexOf("features") ? [ONE_FEATURE] : []),
  ];
  return importRule([`lib/${name}/**`], patterns);
}

/** A feature's files are pure, but for those in its `io/`, which only its mod.ts may import. */
function feature(name) {
  const folder = `lib/features/${name}`;
  const others = FEATURES.filter((each) => each !== name).join("|");
  const apart = { regex: `^(\\.\\./)+(${others})/`, message: "Each feature must work without the others." };
  const always = [backwardsFrom("features"), apart];
  const pure = [...always, EFFECTS, { regex: "(^|/)io(/|\\.ts$)", message: "This file is pure." }];
  return [
    importRule([`${folder}/**`], always),
    importRule([`${folder}/**`], pure, [`${folder}/mod.ts`, ...FEATURE_IO]),
    importRule([`${folder}/{model,plan}.ts`, `${folder}/plan/**`], [...pure, CONTENTS]),
  ];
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
  FEATURES.flatMap(feature),
  {
    files: [...PURE, "features"].map((name) => `lib/${name}/**`),
    ignores: [...FEATURE_IO, "lib/features/*/mod.ts"],
    rules: {
      "no-restricted-globals": ["error", "process", "Intl", "performance", "console", "fetch", "setTimeout"],
      "no-restricted-syntax": ["error", ...IMPURE_SYNTAX],
    },
  },
  {
    files: ["parse", "search", "model", "plan", "finish"].map((name) => `lib/${name}/**`),
    rules: { "no-restricted-syntax": ["error", ...IMPURE_SYNTAX, FEATURE_NAMES] },
  },
  {
    files: ["read", "highlight", "pandoc", "write", "rebuild", "pipeline"].map((name) => `lib/${name}/**`),
    rules: { "no-restricted-syntax": ["error", FEATURE_NAMES] },
  },
);

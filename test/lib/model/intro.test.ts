import t from "tap";
import { NO_TITLES } from "../../../lib/parse/prose/headings.ts";
import { model } from "../../support/model.ts";
import { checkRules } from "../../support/rules.ts";

t.test("a greeting, a section's heading or a blank titles nothing", async (t) => {
  checkRules(t, NO_TITLES);
  const titles = (root, folder) => {
    const scripts = { "Drucker/leeren.sh": "# Leert sie\n", "Drucker/zeigen.sh": "# Zeigt sie\n" };
    const { site } = model({ "README.md": root, "Drucker/README.md": folder, ...scripts });
    return [...site.categories.values()].map(({ title }) => title);
  };
  t.same(titles("# Welcome!", "# ⚠️ Achtung"), ["Home", "Drucker"]);
  t.same(titles("# Hi there 👋", "# Script: { name }"), ["Home", "Drucker"]);
  t.same(titles("# Welcome to Tide Tools!", "# Hello World"), ["Tide Tools", "Hello World"]);
  t.same(titles({ text: "Text", data: { title: "Welcome" } }, "# Drucken"), ["Welcome", "Drucken"]);
});

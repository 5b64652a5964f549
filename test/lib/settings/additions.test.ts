import t from "tap";
import { parseAssignments } from "../../../lib/settings/assignments.ts";
import { cascadeOf } from "../../../lib/settings/cascade.ts";
import { checkLayer } from "../../../lib/settings/layer.ts";

const checked = (data) => checkLayer(data, { path: "", text: "", folder: "", siteWide: true });
const settingsOf = (site, folder, set = []) =>
  cascadeOf(checked(site).layer, new Map([["a", checked(folder).layer]]), checked(parseAssignments(set)).layer).at("a");

t.test("a key with + adds to the inherited list", async (t) => {
  t.same(settingsOf({ css: "a" }, { "css+": ["b", "a"] }, ["css+=c", "css+=[d]"]).css, ["a", "b", "c", "d"]);
  t.same(settingsOf({ css: "a" }, { css: "b", "css+": "c" }).css, ["b", "c"]);
  t.same(settingsOf({ css: "a" }, { "css+": null }).css, ["a"]);
  t.same(settingsOf({}, { "systems+": "Mac" }).systems, ["Mac"]);
  t.same(settingsOf({ check: { off: "picture", suffix: true } }, { check: { "off+": "encoding" } }).check, {
    off: ["picture", "encoding"],
    suffix: true,
  });
});

t.test("elsewhere a + is part of the name", async (t) => {
  const own = { variables: { "c++": ["b"] }, check: { allowed: { "C++": ["b"] } } };
  t.has(settingsOf({ variables: { "c+": ["a"] } }, own), own);
  t.match(checked({ "toc+": true }).problems, [{ message: /unknown setting "toc\+"/ }]);
});

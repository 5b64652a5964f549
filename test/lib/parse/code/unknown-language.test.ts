import t from "tap";
import { languageTable } from "../../../../lib/core/languages/mod.ts";
import { parseScript } from "../../../../lib/parse/code/script.ts";
import { withHouseStyleScripts } from "../../../../lib/parse/code/unknown-language.ts";

function scriptsIn(files) {
  const entries = Object.entries(files).map(([path, text]) => ({
    path,
    ...parseScript(path, Buffer.from(text), languageTable({})),
  }));
  const found = withHouseStyleScripts(entries).filter(({ codeBy }) => codeBy);
  return found.map(({ path, code }) => `${path}, ${code.language}: ${code.description}`);
}

const KNOWN = { "a.lua": "-- @description Splits items\n-- @version 1.0\n-- @author Ada\n" };

t.test("a header in the collection's style makes a script of any text file", async (t) => {
  const files = {
    "b.eel": "// @description Centres the view\n// @version 1.1\nx = 1;",
    "c.eel": "\ufeff//@description Moves the cursor\r\n//@version 2\r\nx = 1;",
    "d.www": "@description Controls the mixer\n@version 1\n@provides\n  d/page.html\n",
  };
  t.same(scriptsIn({ ...KNOWN, ...files }), [
    "b.eel, EEL: Centres the view",
    "c.eel, EEL: Moves the cursor",
    "d.www, WWW: Controls the mixer",
  ]);
});

t.test("such files may set the style themselves, without comment marks", async (t) => {
  const effect = (name) =>
    `desc:Makes a ${name}\nauthor: Ada\nversion: 1\n\nslider1:0<0,1>Mix\n\n@sample\nspl0 *= 2;\n`;
  const files = { "a.fx2": effect("hum"), "b.fx2": effect("hiss"), "c.fx2": effect("click") };
  t.same(scriptsIn(files), ["a.fx2, FX2: Makes a hum", "b.fx2, FX2: Makes a hiss", "c.fx2, FX2: Makes a click"]);
  t.same(scriptsIn({ "a.fx2": effect("hum") }), [], "one file is no style");
});

t.test("settings, manifests, other styles and binary files stay as they are", async (t) => {
  const files = {
    "a.conf": "# @description Settings\n# @version 1\nx = 1",
    "a.manifest": "Description: A package\nVersion: 1\n",
    "a.other": "// Host: example\n// Port: 80\nx = 1;",
    "a.blob": "// @description Data\n// @version 1\n\0",
    "a.none": "",
  };
  t.same(scriptsIn({ ...KNOWN, ...files }), []);
});

t.test("once an extension is established, a slighter header will do", async (t) => {
  const styled = Object.fromEntries(
    ["b", "c", "d"].map((name) => [`${name}.eel`, "// @description Pans\n// @version 1\n"]),
  );
  const slight = { "e.eel": "// Pans the takes\n// Version: 2\n" };
  t.equal(scriptsIn({ ...KNOWN, ...styled, ...slight }).at(-1), "e.eel, EEL: Pans the takes");
  t.same(scriptsIn({ ...KNOWN, ...slight }), []);
});

t.test("style sheets are scripts only where they are the collection", async (t) => {
  const many = (count, extension, text) =>
    Object.fromEntries(Array.from({ length: count }, (_, at) => [`${at}.${extension}`, text]));
  const sheets = many(10, "css", "/* Hides the tab bar */\n\n#tabs { display: none }");
  t.equal(scriptsIn(sheets)[0], "0.css, CSS: Hides the tab bar");
  t.same(scriptsIn({ ...sheets, ...many(6, "html", "<p>") }), []);
  t.same(
    scriptsIn({ ...KNOWN, "site.css": "/* @description Sets the colours */", "dark.user.css": "/* Dims a site */" }),
    ["dark.user.css, CSS: Dims a site"],
  );
});

t.test("files of code in an unknown language are scripts where they are most of the collection", async (t) => {
  const many = (count, text) => Object.fromEntries(Array.from({ length: count }, (_, at) => [`${at}.hen`, text(at)]));
  const described = (at) => `; Fills trough number ${at}\n\nx = fill(${at})\n`;
  const found = scriptsIn({ ...many(10, described), "bare.hen": "x = 1\ny = 2\n" });
  t.same([found[0], found.at(-1)], ["0.hen, HEN: Fills trough number 0", "bare.hen, HEN: "]);
  t.same(scriptsIn(many(9, described)), []);
  t.same(scriptsIn(many(10, () => "; Written by the scales\n\nweight = 1\nage = 2\n")), []);
});

t.test("a file too short to tell its language is a script if others with its extension are", async (t) => {
  const known = Object.fromEntries(["a", "b", "c"].map((name) => [`${name}.gs`, "function a(x)\n"]));
  t.same(scriptsIn({ ...known, "d.gs": "* Counts the eggs\n\n'd sum(eggs)'\n" }), ["d.gs, GS: Counts the eggs"]);
});

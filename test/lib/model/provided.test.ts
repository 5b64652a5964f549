import t from "tap";
import { languageTable } from "../../../lib/core/languages/mod.ts";
import { resolveProvided } from "../../../lib/model/provided.ts";
import { parseScript } from "../../../lib/parse/code/script.ts";

const entry = (path, text = "") => ({ path, ...parseScript(path, Buffer.from(text), languageTable({})) });

function provided(header, others, path = "Tools [Win]/mix.lua") {
  const found = resolveProvided([entry(path, header), ...others.map((each) => entry(each))]).get(path) ?? [];
  return found.map(({ file, line }) => `${line} ${file.path.replace("Tools [Win]/", "")}`);
}

t.test("@provides names files by path and by glob", async (t) => {
  const header = `-- @description Mix
-- @provides
--   [main=main,midi_editor] . > mix (copy).lua
--   [nomain] mix (lib)/*.{lua,png}
--
--   deep/**/* > elsewhere/
--   ../Shared/Knob.lua
--   /root.txt
--   far.lua https://example.org/far.lua
--   ../../outside.lua
-- @link other.lua
`;
  const inside = ["mix (lib)/a.lua", "mix (lib)/b.png", "mix (lib)/c.txt", "deep/a/b.ini", "far.lua", "other.lua"];
  t.same(provided(header, [...inside.map((each) => `Tools [Win]/${each}`), "Shared/knob.lua", "root.txt"]), [
    "4 mix (lib)/a.lua",
    "4 mix (lib)/b.png",
    "6 deep/a/b.ini",
    "7 Shared/knob.lua",
    "8 root.txt",
  ]);
});

t.test("it may be written as a key", async (t) => {
  const header = "--[[\nProvides: a.lua\n\t*.ini\nAbout:\n  b.lua\n]]";
  t.same(provided(header, ["a.lua", "b.lua", "c.ini"], "mix.lua"), ["2 a.lua", "3 c.ini"]);
});

t.test("a service's name, prose and a costly glob name no file", async (t) => {
  t.same(provided("#!/bin/sh\n# Provides: tide\n", ["tide"], "init.sh"), []);
  t.same(provided("-- Provides a.lua\n", ["a.lua"], "mix.lua"), []);
  t.same(provided(`-- @provides ${"*a".repeat(30)}b\n`, ["a".repeat(200)], "mix.lua"), []);
});

t.test("@noindex counts only as a tag of the header", async (t) => {
  const lineOf = (text) => entry("a.lua", text).packaging?.noindex;
  t.equal(lineOf("-- A helper\n-- @noindex\n"), 2);
  t.equal(lineOf("--[[\n * NoIndex: true\n]]"), 2);
  t.equal(lineOf("-- NoIndex: false\n"), undefined);
  t.equal(lineOf("x = 1\n-- @noindex\n"), undefined);
});

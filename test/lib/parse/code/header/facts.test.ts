import t from "tap";
import { readSystems, splitSuffix } from "../../../../../lib/parse/code/systems.ts";
import { parse } from "../../../../support/code.ts";

t.test("systems", async (t) => {
  const systems = (value) =>
    readSystems(value).flatMap((mention) => (mention.systems.length > 0 ? mention.systems : `?${mention.text}`));
  t.same(systems("Win, macOS; Linux (amd64, arm)"), ["Windows", "Mac", "Linux"]);
  t.same(systems("Windows 7/10 and Mac OS X"), ["Windows", "Mac"]);
  t.same(systems("Mac, Windos"), ["Mac", "?Windos"]);
  t.same(splitSuffix("Stat[Lin64,Win]"), { name: "Stat", systems: ["Windows", "Linux"] });
  t.same(splitSuffix("array[0]"), { name: "array[0]", systems: undefined });
});

t.test("includes", async (t) => {
  const targets = (name, text) => parse(name, text).includes.map(({ target, line }) => `${target}:${line}`);
  t.same(
    targets(
      "a.pb",
      'IncludePath ".."\nXIncludeFile "a" + #PS$ + "b.pbi" : x\n; IncludeFile "c"\nIncludeFile #Home + "d"',
    ),
    ["../a/b.pbi:2"],
  );
  t.same(targets("a.c", '#include <x.h>\n/*\n#include "no.h"\n*/\n#include "y.h"'), ["y.h:5"]);
});

import t from "tap";
import { readLicense } from "../../../../../lib/parse/code/license/mod.ts";
import { readSystems, splitSuffix } from "../../../../../lib/parse/code/systems.ts";
import { readOwnFile } from "../../../../../lib/read/package.ts";
import { parse } from "../../../../support/code.ts";

const MIT = readOwnFile("LICENSE");

t.test("systems", async (t) => {
  const systems = (value) =>
    readSystems(value).flatMap((mention) => (mention.systems.length > 0 ? mention.systems : `?${mention.text}`));
  t.same(systems("Win, macOS; Linux (amd64, arm)"), ["Windows", "Mac", "Linux"]);
  t.same(systems("Windows 7/10 and Mac OS X"), ["Windows", "Mac"]);
  t.same(systems("Mac, Windos"), ["Mac", "?Windos"]);
  t.same(splitSuffix("Stat[Lin64,Win]"), { name: "Stat", systems: ["Windows", "Linux"] });
  t.same(splitSuffix("array[0]"), { name: "array[0]", systems: undefined });
});

t.test("licences are recognised, never guessed", async (t) => {
  t.match(readLicense(MIT), { id: "MIT", holders: ["The codeshelf authors"] });
  t.equal(readLicense("SPDX-License-Identifier: MIT OR Apache-2.0").id, "MIT OR Apache-2.0");
  t.equal(readLicense("License: Apache 2.0", "Apache 2.0").id, "Apache-2.0");
  const gpl =
    "the GNU General Public License as published by the Free Software Foundation, either version 3 of the License, or (at your option) any later version.";
  t.equal(readLicense(gpl).id, "GPL-3.0-or-later");
  const doubtful = [
    `${MIT}\nThe Software shall be used for Good, not Evil.`,
    `${MIT}\n${gpl}`,
    "SPDX-License-Identifier: Mine",
    "Not released under the MIT License",
    "BSD License",
  ];
  for (const text of doubtful) t.equal(readLicense(text).id, undefined, text.slice(-30));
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

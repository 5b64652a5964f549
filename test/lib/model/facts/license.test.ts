import t from "tap";
import { aboutInPage } from "../../../../lib/parse/code/description/about.ts";
import { parseDocument } from "../../../../lib/parse/prose/document.ts";
import { model } from "../../../support/model.ts";

const file = (id, ...holders) => ({ license: { id, holders } });
const ROOT = { LICENSE: file("MIT", "The shelf") };
const resource = (files) => model(files).site.resources[0];
const under = (header) => resource({ ...ROOT, "a.sh": `# Lists rooms.\n#\n${header.replace(/^/gm, "# ")}\nls` });

t.test("words that name no other terms leave the root's licence standing", async (t) => {
  for (const header of [
    "Lists the licensed desks in an office.",
    "The account needs the Rooms.Read permission.",
    "Supplied as is, without warranty of any kind. The author shall not be liable.",
    "License: see accompanying LICENSE file",
    "Copyright 2020 Ada. All rights reserved.\nUse is governed by a BSD-style license that is in the LICENSE file.",
    "Icons by Ada, licensed under CC BY 4.0",
    "Adds the GPL license to each file.",
  ])
    t.equal(under(header).license.id, "MIT", header);
  t.same(under("Copyright (c) 2020 Ada").license, { id: "MIT", holders: ["Ada"] });
});

t.test("the root's licence never shows against the file's words", async (t) => {
  for (const header of [
    "For non-commercial use only.",
    "Copyright 2020 Ada. All rights reserved.",
    "License: Same as the chat client",
    "Released under the Tide License.",
    "SPDX-License-Identifier: Mine",
    "Based on tide.pl, which is licensed under the GPL.",
  ])
    t.equal(under(header).license.id, undefined, header);
});

t.test("each licence that loses has its place and its reason", async (t) => {
  const folders = { ...ROOT, "x/COPYING": file("ISC") };
  const lost = ({ facts }) => facts.license.lost.map(({ path, objection }) => `${path}: ${objection}`);
  const own = resource({ ...folders, "x/a.sh": "# Lists rooms.\nls\n\n# Released under the GPLv3" });
  t.match(own.facts.license.chosen, { value: { id: "GPL-3.0" }, path: "x/a.sh", line: 4, rule: /below the header/ });
  t.same(lost(own), ["x/COPYING: the file states its own licence", "LICENSE: the file states its own licence"]);
  const silent = resource({ ...folders, "x/a.sh": "# Lists rooms.\nls" });
  t.same([silent.license.id, lost(silent)], ["ISC", ["LICENSE: a nearer folder names a licence"]]);
});

t.test("two licence files show as two, unless one is unknown", async (t) => {
  const idWith = (id) => resource({ "LICENSE-APACHE": file(id), "LICENSE-MIT": file("MIT"), "a.sh": "ls" }).license.id;
  t.same([idWith("Apache-2.0"), idWith(undefined)], ["Apache-2.0 AND MIT", undefined]);
});

t.test("a multi-file resource takes only its own licence file", async (t) => {
  const idOf = (info, files = {}) =>
    resource({ ...ROOT, "kit/CodeInfo.txt": `Description: Draws\n${info}`, "kit/a.c": "", ...files }).license.id;
  const own = { "kit/License.txt": file("GPL-3.0") };
  t.same([idOf(""), idOf("License: GPL", own), idOf("License: ISC", own)], [undefined, "GPL-3.0", "ISC"]);
});

t.test("a README in Markdown gives its folder a licence", async (t) => {
  function idUnder(body) {
    const about = aboutInPage(
      parseDocument({ path: "README.md", format: "markdown", data: {}, head: "", body }).document,
    );
    return resource({ "README.md": { text: body, about }, "a.sh": "# Lists rooms.\n" }).license.id;
  }
  t.equal(idUnder("## License & Credits\n\nReleased under the [MIT License](https://example.org)."), "MIT");
  t.equal(idUnder("All scripts here are published under the GPLv3."), "GPL-3.0");
  t.equal(idUnder("## Licence\n\nThis is public-domain software (CC0)."), "CC0-1.0");
  const link = '<a href="https://opensource.org/licenses/BSD-2-Clause">BSD</a>';
  t.equal(idUnder(`Scripts for a barn.\n<br>License for all scripts: ${link}`), "BSD-2-Clause");
  t.equal(idUnder("a.sh is released under the MIT License."), undefined);
  t.equal(idUnder("## A\n### License\nMIT\n## B\n### License\nISC"), undefined);
});

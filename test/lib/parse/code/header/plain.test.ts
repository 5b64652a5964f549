import t from "tap";
import { decodeText } from "../../../../../lib/core/decode.ts";
import { parseCodeInfo } from "../../../../../lib/parse/code/code.ts";
import { readOwnFile } from "../../../../../lib/read/package.ts";
import { describes, pairs, parse } from "../../../../support/code.ts";

const MIT = readOwnFile("LICENSE");

const PLAIN = `;   Description: Größe – “exact”
;            OS: Mac, Linux
; English-Forum:
;  German-Forum: https://forum.example/t.php?f=8&t=1
;            OS: Windows
; https://bare.example/
; ------------
; Author: not part of it
`;
const PLAIN_FIELDS = [
  ["Description", "Größe – “exact”"],
  ["OS", "Mac, Linux"],
  ["English-Forum", ""],
  ["German-Forum", "https://forum.example/t.php?f=8&t=1"],
  ["OS", "Windows"],
];

t.test("the plain form keeps order, duplicates and empty fields, and ends at a ruler", async (t) => {
  t.same(pairs(parse("a.pb", PLAIN)), PLAIN_FIELDS);
  t.same(pairs(parse("a.pb", "; Description: a\n\n; Author: b\n")), [["Description", "a"]]);
  t.same(pairs(parse("a.pb", `; Description: a\n;\n${MIT.replace(/^/gm, "; ")}`)), [["Description", "a"]]);
  t.same(pairs(parseCodeInfo("CodeInfo.txt", "Description: bare\nOS: Linux")), [
    ["Description", "bare"],
    ["OS", "Linux"],
  ]);
});

t.test("however the file was saved", async (t) => {
  const legacy = Buffer.from(PLAIN.replace("–", "\x96").replace("“", "\x93").replace("”", "\x94"), "latin1");
  const saved = {
    bom: Buffer.from(`\ufeff${PLAIN}`),
    utf16: Buffer.from(`\ufeff${PLAIN}`, "utf16le"),
    utf16be: Buffer.from(`\ufeff${PLAIN}`, "utf16le").swap16(),
    utf16WithoutBom: Buffer.from(PLAIN, "utf16le"),
    legacy,
    crlf: Buffer.from(PLAIN.replaceAll("\n", "\r\n")),
    cr: Buffer.from(PLAIN.replaceAll("\n", "\r")),
    tabs: Buffer.from(PLAIN.replace(/^; +/gm, ";\t").replaceAll(": ", ":\t")),
    blankLinesFirst: Buffer.from(`\n\n${PLAIN.trimEnd()}`),
  };
  for (const [name, bytes] of Object.entries(saved))
    t.same(pairs(parse("a.pb", decodeText(bytes))), PLAIN_FIELDS, name);
  t.equal(parse("a.pb", "; DESCRIPTION: loud").description, "loud");
});

t.test("a description runs to its full stop", async (t) => {
  const wrapped = (second) => [
    "a.h",
    `/**\n * Description: Fills a table\n * ${second}\n * Time: O(n)\n */`,
    `Fills a table ${second}`,
  ];
  describes(t, ["-1 times.", "(once).", "4x faster.", "like this: fast."].map(wrapped));
  describes(t, [
    ["a.sh", "# Description: Converts files to\n# PDF.", "Converts files to PDF."],
    ["a.sh", "# Description: Fills a table\n# Written in a hurry", "Fills a table"],
  ]);
});

t.test("a box loses its sides", async (t) => {
  const fields = [
    ["Title", "Lamp switch"],
    ["Author", "Ada"],
  ];
  t.same(pairs(parse("a.sh", "#######\n# Title : Lamp switch   #\n#          #\n# Author : Ada #\n#######")), fields);
  t.same(pairs(parse("a.py", "# *******\n# * Title: Lamp switch *\n# * Author: Ada        *\n# *******")), fields);
  t.same(pairs(parse("a.sh", "# Title: Lamp switch      #")), [fields[0]]);
  t.same(pairs(parse("a.sh", "# Title: Tools in C #")), [["Title", "Tools in C #"]]);
});

// Phrases, flags, dotted names and long numbers.

import fc from "fast-check";
import t from "tap";
import { planned, readerOf, textsOf } from "../../support/search.ts";

const ITEMS = [
  { title: "silent", description: "A silent exit from sys", code: "silent = 1\nno-silent\nsys = exit\nfound not" },
  { title: "fetcher", code: `${"pass\n".repeat(5000)}silent\nrun('curl --silent -o x')\n` },
  { title: "quitter", code: "import sys\nSys.exit(1)\nprint('File  not found')" },
  { title: "clock", code: "limit = 4294967295\nday = 86400" },
  { title: "last.fm" },
  { title: "guide", prose: "It says: disk\nnot ready. このツールは全文検索を提供します。" },
  { title: "home", code: "cd $HOME" },
  { title: "homely", code: "home = files" },
];
const FOUND = {
  "--silent": ["fetcher"],
  "-o": ["fetcher"],
  "sys.exit": ["quitter"],
  '"not found"': ["quitter"],
  "“file not found”": ["quitter"],
  '"not found" import': ["quitter"],
  '"disk not ready"': ["guide"],
  '"全文検索"': ["guide"],
  '"$HOME"': ["home"],
  '"files"': ["homely"],
  4294967295: ["clock"],
  4294967296: [],
  86400: ["clock"],
  "last.fm": ["last.fm"],
  '"slient"': [],
  '"(("': [],
};

const filler = (count) => Array.from({ length: count }, (_, at) => ({ title: `Item ${at}`, code: `number${at} = 0` }));

for (const count of [0, 3000]) {
  t.test(`among ${count} other items`, async (t) => {
    const { titles, nearMisses, quotes } = await readerOf(textsOf(planned([...filler(count), ...ITEMS])));
    for (const [query, wanted] of Object.entries(FOUND)) t.same(await titles(query), wanted, query);
    t.same(await nearMisses("--silent"), ["silent: --silent"]);
    t.same(await quotes("--silent"), ["#L5002 run('curl [--silent] -o x')"]);
    t.same(await quotes("sys.exit"), ["#L2 [Sys.exit](1)"]);
  });
}

t.test("a quoted run of words finds just the files that have it", async (t) => {
  const token = fc.tuple(
    fc.constantFrom("ab", "cde", "fgh", "é", "12", "x"),
    fc.constantFrom(" ", ".", " = ", "_", "("),
  );
  const lines = fc.sample(fc.array(token, { minLength: 6, maxLength: 9 }), { seed: 1, numRuns: 50 });
  const items = lines.map((line, at) => ({ title: `n${at}`, code: ` ${line.flat().join("")}` }));
  const { titles } = await readerOf(textsOf(planned(items)));
  for (const [at, line] of lines.entries()) {
    const phrase = line
      .slice(1, 3 + (at % 4))
      .flat()
      .slice(0, -1)
      .join("");
    const wanted = items.filter(({ code }) => code.includes(phrase)).map(({ title }) => title);
    t.same((await titles(`"${phrase}"`)).sort(), wanted.sort(), phrase);
  }
});

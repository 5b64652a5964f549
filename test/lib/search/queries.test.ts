import fc from "fast-check";
import t from "tap";
import { planned, readerOf, textsOf } from "../../support/search.ts";

const LONG = `${"pass\n".repeat(5000)}    value = farAwayName(1)\n`;
const ITEMS = [
  { title: "caller", code: "x = ParseHeader(text)\n# mind the zebra\nprint('okapi sighted')" },
  { title: "library", code: "parse_header(1)\n\ndef parse_header(text):\n    pass" },
  { title: "described", description: "Shows how ParseHeader is called" },
  { title: "ParseHeader" },
  { title: "apart", code: "parse(1)\nheader(2)" },
  { title: "one", keywords: "C" },
  { title: "two", keywords: "C++" },
  { title: "three", keywords: "C#" },
  { title: "counter", code: "c = 1\nc++" },
  { title: "japanese", prose: "はじめに\n\nこのツールは全文検索を提供します。" },
  { title: "chinese", code: "# 计算文件的哈希值" },
  { title: "thai", description: "ค้นหาไฟล์ซ้ำ" },
  { title: "accents", description: "Größe einer Datei, café", code: "# Размер файла" },
  { title: "slugify", code: "digest = '9f86d081884c7d659a2feaa0c55ad015'" },
  { title: "guide", prose: "Opening\n\nThe **walrus** keeps [its tusks](hidden.md).\n\n<!-- secret -->" },
  { title: "changes", prose: "Mended in 5e1f3a7c20, for facade2020 and x86_64_gcc_O2_v3." },
  { title: "long", code: LONG },
  { title: "object", code: "__proto__ = constructor" },
];
const FOUND = {
  ParseHeader: ["ParseHeader", "described", "library", "caller"],
  parse_header: ["ParseHeader", "described", "library", "caller"],
  parsehea: ["ParseHeader", "described", "library", "caller"],
  "header zebra": ["caller"],
  okapi: ["caller"],
  AwayName: ["long"],
  C: ["one"],
  "c++": ["two"],
  "C#": ["three"],
  検索: ["japanese"],
  全文検索: ["japanese"],
  哈: ["chinese"],
  ไฟล์: ["thai"],
  CAFE: ["accents"],
  größe: ["accents"],
  разм: ["accents"],
  slugfiy: ["slugify"],
  lsugify: ["slugify"],
  constructor: ["object"],
  "9f86d081884c7d659a2feaa0c55ad015": [],
  "5e1f3a7": ["changes"],
  "3a7c20": [],
  "2020 gcc": ["changes"],
  hidden: [],
  secret: [],
  "okapi walrus": [],
  "?!": [],
};
const QUOTED = {
  okapi: ["#L3 print('[okapi] sighted')"],
  AwayName: ["#L5001 value = far[AwayName](1)"],
  "parse_header pass": ["#L3 def [parse_header](text):", "#L4 [pass]", "#L1 [parse_header](1)"],
  walrus: ["#:~:text=walrus%20keeps%20its The [walrus] keeps its tusks."],
  哈希: ["#L1 # 计算文件的[哈希]值"],
};

const filler = (count) => Array.from({ length: count }, (_, at) => ({ title: `Item ${at}`, code: `number${at} = 0` }));

// The length of a shard's key grows with the index, and a large one looks for typos in another way.
for (const [count, keyLength] of [
  [0, 1],
  [500, 2],
  [3000, 3],
]) {
  t.test(`queries and quotes among ${count} other items`, async (t) => {
    const others = filler(count);
    const reader = await readerOf(textsOf(planned([...others.slice(0, 300), ...ITEMS, ...others.slice(300)])));
    t.equal(reader.list.keyLength, keyLength);
    for (const [query, titles] of Object.entries(FOUND)) t.same(await reader.titles(query), titles, query);
    for (const [query, quotes] of Object.entries(QUOTED)) t.same(await reader.quotes(query), quotes, query);
  });
}

t.test("a word loads one shard of each tier, and the row and text of its result", async (t) => {
  const { loaded, quotes } = await readerOf(textsOf(planned([...filler(3000), ...ITEMS])));
  await quotes("okapi");
  t.same(
    loaded.map((name) => /([a-z]+)(?:-\d+)?\.js/.exec(name)[1]),
    ["segments", "language", "heads", "terms", "items", "text"],
  );
});

t.test("the build and the browser agree: a name is found by each run of its parts, in any style", async (t) => {
  const part = fc.string({ unit: fc.constantFrom(..."abcdefghéñждя"), minLength: 3, maxLength: 8 });
  const names = fc.sample(fc.array(part, { minLength: 1, maxLength: 4 }), { seed: 1, numRuns: 60 });
  const styles = [
    (parts) => parts.join("_"),
    (parts) => parts.join("-").toUpperCase(),
    (parts) => parts.map((each) => each[0].toUpperCase() + each.slice(1)).join(""),
  ];
  const items = names.map((parts, at) => ({ title: `${at}`, code: `x.${styles[at % 3](parts)}(1)` }));
  const { titles } = await readerOf(textsOf(planned([...items, ...filler(3000)])));
  const missed = [];
  for (const [at, parts] of names.entries())
    for (let from = 0; from < parts.length; from++)
      for (let to = from + 1; to <= parts.length; to++)
        for (const query of styles.map((style) => style(parts.slice(from, to))))
          if (!(await titles(query)).includes(`${at}`)) missed.push(`${query} in ${items[at].code}`);
  t.same(missed, []);
});

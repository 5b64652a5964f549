// Queries in a visitor's own words.

import t from "tap";
import { planned, readerOf, textsOf } from "../../support/search.ts";

const ITEMS = [
  { title: "check-drive-space", description: "Checks a drive for free room" },
  { title: "disk-benchmark", description: "Times a disk" },
  { title: "new-password", description: "Generates a password" },
  { title: "mute-mic", description: "Silences the mic" },
  { title: "volume-down", description: "Sets the volume" },
  { title: "volume-up", description: "Sets the volume" },
  { title: "copier", description: "Copies connections" },
  { title: "screenshot", code: "get(rampage)" },
  { title: "open-pull-requests", description: "Lists URLs" },
  { title: "price-watch" },
  { title: "cluster", prose: "Runs on Kubernetes." },
  { title: "old-archiver", description: "Packs logs", boost: 0.5 },
  { title: "new-archiver", description: "Packs logs" },
  { title: "long-winded", description: `Sorts photos ${"and does much else besides ".repeat(6)}` },
  { title: "brief", description: "Sorts photos" },
];
const FOUND = {
  "check disk space": ["check-drive-space"],
  "how to mute microphone": ["mute-mic"],
  "generate passwords": ["new-password"],
  "volume up": ["volume-up", "volume-down"],
  "copying a connect": ["copier"],
  "screen shot": ["screenshot"],
  "my PRs": ["open-pull-requests"],
  url: ["open-pull-requests"],
  k8s: ["cluster"],
  "pack logs": ["new-archiver", "old-archiver"],
  "sort pictures": ["brief", "long-winded"],
  "screenshot ramp": ["screenshot"],
  "ramp screenshot": [],
  the: ["mute-mic", "volume-down", "volume-up"],
  wget: [],
};

const filler = (count) => Array.from({ length: count }, (_, at) => ({ title: `Item ${at}`, code: `number${at} = 0` }));

for (const count of [0, 3000]) {
  t.test(`among ${count} other items`, async (t) => {
    const index = planned([...ITEMS, ...filler(count)], undefined, [["k8s", "Kubernetes"]]);
    const { titles, nearMisses, answer } = await readerOf(textsOf(index));
    for (const [query, wanted] of Object.entries(FOUND)) t.same(await titles(query), wanted, query);
    t.same(await nearMisses("check disk space"), ["disk-benchmark: check,space"]);
    t.same(await nearMisses("benchmark my zzzz"), ["disk-benchmark: zzzz"]);
    t.match((await answer("benhcmark")).findings, [{ instead: "benchmark" }], "a correction is reported");
    t.same((await answer("microphone")).findings[0].also, ["mic"], "and so is a synonym that was found");
  });
}

t.test("the site's language is stemmed, and English beside it", async (t) => {
  for (const [language, description, query] of [
    ["de-CH", "Löscht alte Sicherungen", "wie eine Sicherung"],
    ["de", "Sicherung der Datei", "die Dateien"],
    ["fr", "Supprime un fichier", "supprimer les fichiers"],
    ["ru", "Новый файл", "новые файлы"],
    ["sv", "Visar en fil", "filerna"],
    ["de", "Copies a file", "copying files"],
    ["ja", "Copies a file", "copying files"],
  ]) {
    const { titles } = await readerOf(textsOf(planned([{ title: "it", description }, { title: "x" }])), language);
    t.same(await titles(query), ["it"], `${language}: ${query}`);
  }
});

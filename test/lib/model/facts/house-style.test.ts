import t from "tap";
import { model } from "../../../support/model.ts";

const JOBS = [
  "Ruokkii kanat joka aamu",
  "Laskee munat joka ilta",
  "Sulkee oven yöksi heti",
  "Avaa luukun aamulla varhain",
];

/** One file for each job, all with the same header around it. */
function collection(header, settings) {
  const files = Object.fromEntries(
    JOBS.map((job, at) => [`${"abcd"[at]}.sh`, `#!/bin/sh\n${header(job, at)}\n\nrun\n`]),
  );
  return model(files, settings).site.resources;
}
const descriptions = (header) => collection(header).map(({ description }) => description);

t.test(
  "the key whose values are sentences and differ gives the description, whatever parts it from them",
  async (t) => {
    for (const [before, after] of [
      ["", ": "],
      ["", " - "],
      ["", " = "],
      ["[", "] "],
      ["", "\t"],
    ]) {
      const line = (key, value) => `# ${before}${key}${after}${value}`;
      const header = (job, at) =>
        [line("Paikka", "Kanala ja vanha navetta"), line("Numero", at), line("Tarkoitus", job)].join("\n");
      t.same(descriptions(header), JOBS, after);
    }
  },
);

t.test("keys names a collection's own keys, even in one file", async (t) => {
  const keys = { description: ["mitä"], authors: ["Kuka"], license: ["Lupa"] };
  const [card] = model({ "a.sh": "# Mitä - Ruokkii\n# Kuka: Ada Example\n# Lupa: MIT\n" }, { keys }).site.resources;
  t.same([card.description, card.authors, card.license.id], ["Ruokkii", [{ name: "Ada Example" }], "MIT"]);
});

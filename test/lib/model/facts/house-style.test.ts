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

t.test("what many files repeat is cut from a description, also from a declared one", async (t) => {
  for (const header of [
    (job) => `# Description: ${job}\n#   Kanala Oy Suomi`,
    (job) => `# Description: ${job}\n#\n#   Käyttö omalla vastuulla.`,
    (job) => `# Kuuluu kanalan kokoelmaan.\n# ${job}`,
    (job) => `# Description: Kirjoita kuvaus tähän\n\nDESCRIPTION="${job}"`,
  ])
    t.same(descriptions(header), JOBS, header("…"));
  t.equal(descriptions((job) => `# ${job} with the\n# Kanala tool`)[0], `${JOBS[0]} with the Kanala tool`);
});

t.test("a blank is better than junk", async (t) => {
  const described = (name, text) => model({ [name]: text }).site.resources[0].facts.description;
  t.match(described("stack_boxes.py", '"""Stack Boxes"""'), { chosen: undefined, lost: [{ objection: /name/ }] });
  t.match(described("a.sh", "# Stacks the boxes and\n\nls"), {
    chosen: undefined,
    lost: [{ objection: /mid-sentence/ }],
  });
  t.equal(described("a.sh", "# Stacks the boxes. Then takes the\n\nls").chosen.value, "Stacks the boxes.");
});

t.test("prose above a repeated key describes the script, in any language", async (t) => {
  t.same(
    descriptions((job, at) => `# ${job}\n#\n# Huomaa: Tämä toimii vain kesällä numero ${at}`),
    JOBS,
  );
});

t.test("where nearly every header opens with prose, that prose wins over a README's row", async (t) => {
  const jobs = [...JOBS, "Pesee kupit joka viikko"];
  const files = Object.fromEntries(jobs.map((job, at) => [`${at}.sh`, `# ${job}\n\nrun\n`]));
  const about = { mentions: [{ name: "0.sh", text: "Katso ohje alta" }] };
  const first = (scripts) => model({ ...scripts, "list.txt": { about } }).site.resources[0].description;
  t.equal(first(files), jobs[0]);
  t.equal(first({ ...files, "4.sh": "run", "3.sh": "run" }), "Katso ohje alta");
});

t.test("a bare name is an author's where another file says so, and a title that all have is none", async (t) => {
  const cards = collection(
    (job, at) => `# Title: Kanala\n# ${job}\n#\n# ${at === 0 ? "Author: " : ""}${at < 3 ? "Ada Example" : "Big Barn"}`,
  );
  t.same(
    cards.map(({ title, authors }) => [title, authors[0]?.name]),
    [
      ["a", "Ada Example"],
      ["b", "Ada Example"],
      ["c", "Ada Example"],
      ["d", undefined],
    ],
  );
});

t.test("where the header is boilerplate, the usage text describes", async (t) => {
  const header = (job) =>
    `# Lists nothing, as the help is below.\n\nusage() {\n  echo "Description:"\n  echo "${job}"\n}`;
  t.same(descriptions(header), JOBS);
});

t.test("a sentence after a prefix that many headers have still describes", async (t) => {
  const header = (_, at) => (at < 3 ? `# Fills trough ${at}\n#\n# Barn - Hens` : "# Barn - Count the eggs of a week");
  t.match(descriptions(header)[3], /Count the eggs/);
});

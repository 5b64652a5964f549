import t from "tap";
import { linkFaults, select, site } from "./support/site.ts";

const fenced = (language, code) => `\`\`\`${language}\n${code}\n\`\`\`\n`;
const NOTES = {
  "README.md": "# Paper notes\n",
  "lists/README.md": "# Lists\n\nSee [[fold]] and [unfold](unfold.md).\n",
  "lists/fold.md": `# fold\n\n**Description** : Folds a paper list.\n\n${fenced("py", "import paper\n\nif a < b:\n    paper.fold('*')")}`,
  "lists/unfold.md": `---\ntitle: Unfold it\ntags: [paper]\nlicense: MIT\n---\nUnfolds the list like this:\n\n${fenced("", "unfold")}`,
  "lists/why.md": "# Why paper\n\nIt is cheap.\n",
};

t.test("with `snippets`, notes around a code block are cards at their own addresses", async (t) => {
  const guide = `# Guide\n\n${"Many words. ".repeat(400)}\n\n${fenced("sh", "ls")}`;
  const built = await site({ ...NOTES, "guide.md": guide, "lists/_folder.yaml": "snippets: true\n" });
  t.same([built.found, built.notes], [[], []]);
  const { resources, pages } = built.catalog();
  t.same(
    resources.map(({ title, description, url, languages, license, tags }) => [
      title,
      description,
      url,
      languages,
      license,
      tags,
    ]),
    [
      ["fold", "Folds a paper list.", "lists/fold.html", ["Python"], null, []],
      ["Unfold it", "Unfolds the list like this.", "lists/unfold.html", [], "MIT", ["paper"]],
    ],
  );
  t.same(
    pages.map(({ path }) => path),
    ["guide.md", "lists/why.md"],
  );
  const glimpses = select(built.read("lists/index.html"), "pre.glimpse code").map(({ children }) => children[0].data);
  t.same(glimpses, ["if a < b:\n    paper.fold('*')", "unfold"]);
  t.match(built.texts("lists/fold.html", ".byline"), [/Python/]);
  t.notMatch(built.read("lists/fold.html"), "noindex");
  t.notOk(built.has("lists/fold.md.html"));
  t.same(linkFaults(built.out), []);
});

t.test("a note suggests the setting until it is decided", async (t) => {
  const built = await site(NOTES);
  t.same([built.notes, built.catalog().resources], [[" snippets"], []]);
  t.same((await site({ ...NOTES, "codeshelf.yaml": "snippets: false\n" })).notes, []);
});

import { rmSync } from "node:fs";
import { join } from "node:path";
import { XMLParser } from "fast-xml-parser";
import t from "tap";
import { exampleIn } from "./support/manual.ts";
import { ENGINES, filesIn, linkFaults, site, snapshot, write } from "./support/site.ts";

/** The local links of the capsule that name none of its files. */
function deadLinks({ out, read }) {
  const files = filesIn(join(out, "gemini"));
  return files
    .filter((path) => path.endsWith(".gmi"))
    .flatMap((path) =>
      [...read(`gemini/${path}`).matchAll(/^=> (?!\w+:)(\S*)/gm)]
        .map(([, link]) => decodeURIComponent(new URL(link, `gemini://x/root/${path}`).pathname))
        .filter((target) => !files.includes(target.replace("/root/", ""))),
    );
}

const MORE = {
  "a b.md":
    '---\ntitle: "=> A & <b>"\npermalink: moved/\n---\nSee [it](news/2025-06-01-capsule.gmi#the-shelf-has-a-capsule) or [search](search.html).',
  "Files/fence.sh": "#!/bin/sh\n# Description: ``` is no toggle\ncat <<X\n```\n&amp;\nX\n",
  "news/2025-01-01-old.md": "- [ ] `to` do",
  "secret.gmi": "---\ndraft: true\n---\nUnpublished words",
};

const capsules = [];
for (const [pandoc, options] of ENGINES) {
  t.test(`the manual's capsule, with ${pandoc}`, options, async (t) => {
    const built = await site({ ...exampleIn("gemini.md"), ...MORE }, { pandoc });
    const { read, texts, attributes } = built;
    t.same([built.found, linkFaults(built.out), deadLinks(built)], [[], [], []]);
    const post = "news/2025-06-01-capsule";
    t.same(texts(`${post}.html`, ".prose p").filter(Boolean), ["Here *stars* and <brackets> are only text."]);
    t.same(attributes(`${post}.html`, ".prose a", "href"), ["../Files/index.html", "gemini://example.org/"]);
    t.match(
      read(`gemini/${post}.gmi`),
      /^# The shelf has a capsule\n\nHere \*stars\* and <brackets> are only text.\n=> ..\/Files\/index.gmi Scripts/,
    );
    t.match(read(`gemini/${post}.gmi`), /\n=> ..\/index.gmi Back to .*\n$/);
    t.match(read("gemini/a b.gmi"), `#  => A & <b>\n\nSee it or search.\n=> ${post}.gmi it\n\n`);
    t.match(
      read("gemini/news/index.gmi"),
      /\n=> 2025-06-01-capsule.gmi 2025-06-01 - The shelf has a capsule\n=> 2025-01-01-old.gmi .*\n\n=> atom.xml/,
    );
    t.match(read("gemini/Files/index.gmi"), /\n=> fence.sh.gmi fence\S*\n ``` is no toggle\n/);
    t.match(read("gemini/Files/fence.sh.gmi"), "cat <<X\n ```\n&amp;\nX\n```\n");
    t.equal(read("gemini/Files/fence.sh"), MORE["Files/fence.sh"]);
    const { feed } = new XMLParser({ ignoreAttributes: false }).parse(read("gemini/atom.xml"), true);
    t.match(feed.entry[0], { id: `gemini://example.org/${post}.gmi`, published: "2025-06-01T00:00:00Z" });
    t.notMatch(Object.values(snapshot(built.out)).join(), "Unpublished words");
    capsules.push(snapshot(join(built.out, "gemini")));
    t.same(capsules.at(-1), capsules[0]);
  });
}

t.test("a capsule's rebuild equals a clean build", async (t) => {
  const { source, out, read, found } = await site({
    "codeshelf.yaml": "gemini: true\nformats: gmi",
    "2020-01-01-a.md": "[b](b.gmi) and [c](c.md)",
    "b.gmi": "# B\n\ntext\ntext\n=> c.md C\n```\nopen",
    "s.sh": "# Says one\necho 1",
  });
  t.same(found, ["2020-01-01-a.md:1 broken-link", "b.gmi:5 broken-link"]);
  t.match(read("gemini/b.gmi"), "```\nopen\n```\n");
  t.match(read("gemini/atom.xml"), /<id>urn:codeshelf:\w+<\/id>\n<link rel="alternate" href="2020-01-01-a.gmi"/);
  write(source, { "c.md": "C", "s.sh": "# Says one\necho 2" });
  await site(source, { out });
  t.match(read("gemini/b.gmi") + read("gemini/s.sh.gmi"), /=> c.gmi C[^]*echo 2/);
  write(source, { "c.md": "C\n\nmore", "b.gmi": "# B\n\ntext\ntext\n\n\n=> c.md C" });
  rmSync(join(source, "s.sh"));
  await site(source, { out });
  t.same(snapshot(out), snapshot((await site(source)).out));
});

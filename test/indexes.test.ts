import { createHash } from "node:crypto";
import { load } from "js-yaml";
import t from "tap";
import { site, write } from "./support/site.ts";

const HARD = 'Copies: a | b, "c" <i>d</i> & *e* #1';
const SCRIPT = `# Description: ${HARD}\n# Version: 1.10\n# @shelf.Run-Mode silent\n`;

t.test("an output's template may be Liquid", async (t) => {
  const built = await site({
    "codeshelf.yaml": `outputs:
      - template: index.yaml.liquid
      - {template: list.liquid, path: lists/all.md}
      - template: index.xml.liquid
      - template: index.csv.liquid`,
    "_templates/index.yaml.liquid": `{% for group in groups %}{{ group.trail | yaml }}:
{% for it in group.resources %}  - {% include "item" %}
{% endfor %}{% endfor %}`,
    "_templates/item.liquid":
      '[{{ it.description | yaml }}, {{ it.version | yaml }}, {{ it.fields["run mode"] | yaml }}, {{ it.sha256 | yaml }}]',
    "_templates/list.liquid":
      "{% for it in resources %}| [{{ it.name | markdown }}]({{ it.link | relative }}) | {{ it.description | markdown }} |{% endfor %}",
    "_templates/index.xml.liquid": '<a b="{{ resources.first.description }}"/>',
    "_templates/index.csv.liquid": '{{ resources.first.description | csv }},{{ "=1" | csv }},{{ -1 | csv }}',
    "Files/Deep/a_b (1).sh": SCRIPT,
  });
  t.same(built.found, []);
  const sha256 = (text) => createHash("sha256").update(text).digest("hex");
  t.same(load(built.read("index.yaml")), { "Files / Deep": [[HARD, "1.10", "silent", sha256(SCRIPT)]] });
  t.equal(
    built.read("lists/all.md"),
    '| [a_b (1).sh](../Files/Deep/a_b%20%281%29.sh) | Copies: a \\| b, "c" \\<i\\>d\\</i\\> & \\*e\\* #1 |',
  );
  t.equal(built.read("index.xml"), '<a b="Copies: a | b, &#34;c&#34; &lt;i&gt;d&lt;/i&gt; &amp; *e* #1"/>');
  t.equal(built.read("index.csv"), `"${HARD.replaceAll('"', '""')}","'=1","-1"`);

  write(built.source, { "Files/Deep/a_b (1).sh": `${SCRIPT}ls` });
  const again = await site(built.source, { out: built.out });
  t.match(again.read("index.yaml"), sha256(`${SCRIPT}ls`), "an edit below the header reaches it");
});

t.test("a mistake in a Liquid template is an error with its line", async (t) => {
  const files = { "a.sh": "# A", "_templates/a.txt.liquid": "\n{{ site.title | yamll }}" };
  const wrong = await site(files, { settings: { outputs: [{ template: "a.txt.liquid" }] } });
  t.same([wrong.found, wrong.summary], [["_templates/a.txt.liquid:2 expand"], undefined]);
  const missing = await site(files, { settings: { outputs: [{ template: "b.txt.liquid" }] } });
  t.match(missing.messages, 'there is no template "b.txt.liquid"; did you mean "a.txt.liquid"?');
});

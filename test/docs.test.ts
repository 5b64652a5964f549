import { readFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { load } from "js-yaml";
import t from "tap";
import { VARIABLES } from "../lib/plan/variable-names.ts";
import { readOwnFile, readOwnFolder } from "../lib/read/package.ts";
import { editorSchema } from "../lib/settings/json-schema.ts";
import { CHECKS } from "../lib/settings/schema.ts";
import { cli, filesIn, site, tree } from "./support/site.ts";

const namesIn = (text) => [...text.matchAll(/`([^`\n]+)`/g)].map(([, name]) => name);
const firstColumns = (text) => namesIn(text.match(/^\| [^|]*/gm).join("\n"));
const keysIn = (value) =>
  typeof value === "object" ? Object.entries(value).flatMap(([key, each]) => [key, ...keysIn(each)]) : [];

t.test("the documented variables are the ones that pages get", async (t) => {
  const manual = readOwnFile("docs/variables.md").split("## Everywhere")[1];
  t.same(firstColumns(manual).sort(), [...VARIABLES].sort());
  const kept = tree();
  await site(
    {
      "codeshelf.yaml":
        "url: https://x.example\nrepository: https://x.example/r\ncleanUrls: true\npageSize: 1\nhead: a\nfoot: b\ncss: _a.css\njs: _a.css\nvariables: {name: b}\nlogo: k/a.png\nfooter: f\nreadingOrders: {name: [a.sh, k]}",
      "_a.css": "a",
      "README.md": "![A picture](k/a.png)",
      "n/2020-01-01-a.md":
        "---\nupdated: 2020-02-02\nauthor: A\ntags: t\nimage: /k/a.png\ndescription: d\ntoc: true\ninline: true\n---\n# *A*",
      "n/2020-01-02-b.md": "---\nlanguage: he\n---\n```mermaid\npie\n```",
      "k/CodeInfo.txt": "; Requires: a.sh\n; Version: 1\n; Date: 2020-01-01",
      "k/a.png": "",
      "g/README.md": "---\ngallery: true\n---",
      "n/_folder.yaml": "metaTags: true\npageData: data",
      "g/a.svg": "<svg/>",
      "g/talk.md": "---\nslides: true\n---",
      "a.sh": "# OS: Linux",
      "s/_folder.yaml": "snippets: true",
      "s/a.md": "```sh\nls\n```",
    },
    { keepMetadata: kept },
  );
  const files = filesIn(kept)
    .filter((path) => /\.(html|xml|txt)\.json$/.test(path))
    .map((path) => JSON.parse(readFileSync(join(kept, path), "utf8")));
  // pandoc supplies `body`, and `recentResources` needs git.
  const given = new Set([...files.flatMap(Object.keys), "body", "recentResources"]);
  given.delete("bodyMark");
  t.same([...given].sort(), [...VARIABLES].sort());
  const nested = new Set(
    files.flatMap(({ strings, bodyMark, ...rest }) => keysIn(rest)).filter((key) => /\D/.test(key)),
  );
  t.same(
    [...nested].filter((key) => !namesIn(manual).includes(key)),
    [],
  );
});

t.test("every setting, flag and check is documented", async (t) => {
  const reference = readOwnFile("docs/reference.md");
  t.same(
    firstColumns(reference.split("## Settings")[1].split("## Limits")[0]).sort(),
    Object.keys(editorSchema().properties).sort(),
  );
  const help = await Promise.all(["build", "serve", "check", "init"].map((command) => cli([command, "--help"])));
  const flags = help.flatMap(({ stdout }) => stdout.match(/--(?!help)[\w-]+/g));
  t.same(
    flags.filter((flag) => !reference.includes(flag)),
    [],
  );
  t.same(
    CHECKS.filter((code) => !firstColumns(readOwnFile("docs/checking.md")).includes(code)),
    [],
  );
  t.match(readOwnFile("docs/installing.md"), readOwnFile("assets/starter/site.yml"));
});

t.test("the shipped JSON Schema is current and accepts the manual's examples", async (t) => {
  const schema = JSON.parse(readOwnFile("docs/codeshelf.schema.json"));
  t.same(schema, editorSchema());
  const validate = new Ajv({ strict: false }).compile(schema);
  const manual = readOwnFile("docs/customising.md") + readOwnFile("docs/checking.md");
  for (const [, yaml] of manual.matchAll(/```yaml\n([^]*?)```/g)) t.ok(validate(load(yaml)), yaml.split(":")[0]);
  t.notOk(validate({ titel: "x" }));
});

t.test("every language has every string that the templates use", async (t) => {
  const [german, english, french] = Object.values(readOwnFolder("pandoc-templates/strings")).map((text) =>
    Object.keys(load(text)),
  );
  t.same([german, french], [english, english]);
  const used = Object.values(readOwnFolder("pandoc-templates"))
    .join()
    .match(/(?<=\$strings\.)\w+/g);
  t.same(
    used.filter((key) => !english.includes(key)),
    [],
  );
});

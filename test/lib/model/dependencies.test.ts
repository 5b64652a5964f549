import t from "tap";
import { model } from "../../support/model.ts";

/** What the first file requires, with a path for what the archive holds. */
function required(files) {
  const { resources, unlisted } = model(files).site;
  const first = [...resources, ...unlisted.resources].find(({ path }) => path === Object.keys(files)[0]);
  return first.requires.map(({ name, resource }) => (resource ? `/${resource.path}` : name));
}

t.test("a name links to a script of the archive only on evidence", async (t) => {
  const others = { "emoji.sh": "", "x/emoji.py": "", "curl.sh": "", "x/log.sh": "", "make-thumbs": "#!/bin/sh\n" };
  t.same(required({ "a.py": "# Requires: emoji\nimport emoji\n", ...others }), ["emoji"]);
  t.same(required({ "a.sh": "# Requires: curl, log.sh, make-thumbs\n", ...others }), [
    "curl",
    "/x/log.sh",
    "/make-thumbs",
  ]);
  t.same(required({ "a.sh": "# Requires: log\n. x/log.sh\n", ...others }), ["/x/log.sh"]);
  t.same(required({ "a.pb": "; Requires: Tooltip, curl\n", "x/Tooltip.pbi": "", ...others }), [
    "/x/Tooltip.pbi",
    "curl",
  ]);
});

t.test("a header's needs are split into names", async (t) => {
  const samples = {
    "curl >= 7, jq (brew install jq); JSON::Any and Data::Dump perl module": ["curl", "jq", "JSON::Any", "Data::Dump"],
    "This script requires the `qr` and `zbar` tools: https://example.org/": ["qr", "zbar"],
    "requires [Tide Chart](https://example.org/) v2.1 or later": ["Tide Chart"],
    "`brew install sox lame`": ["sox", "lame"],
    "awk, which you may have already": ["awk"],
    none: [],
  };
  for (const [value, names] of Object.entries(samples)) t.same(required({ "a.sh": `# Requires: ${value}\n` }), names);
});

t.test("#Requires and inline script metadata are needs, with their place", async (t) => {
  const powerShell = "#Requires -Version 5.1 -RunAsAdministrator\n#requires -Modules Az, @{ModuleName='Pester'; X=1}\n";
  t.same(required({ "a.ps1": powerShell }), ["PowerShell 5.1", "Administrator", "Az", "Pester"]);
  const python =
    '# Tells the tide.\n\n# /// script\n# requires-python = ">=3.11"\n# dependencies = [\n#   "rich[all]<3",\n# ]\n# ///\n';
  t.match(model({ "a.py": python }).site.resources[0].facts.requires.chosen, {
    value: ["Python 3.11", "rich"],
    line: 3,
    rule: "inline script metadata",
  });
  t.same(required({ "a.py": "# /// script\n# dependencies = [\n# ///\n" }), []);
});

t.test("a requirements file holds whole for a script's own folder, and else for what it imports", async (t) => {
  const list =
    "# Pinned\r\nPyYAML==6\r\n-e .\r\nhttps://example.org/a.zip\r\nbeautifulsoup4\r\nlxml ; os_name == 'nt'\r\n";
  t.same(required({ "tide/main.py": "", "tide/requirements.txt": list }), ["PyYAML", "beautifulsoup4", "lxml"]);
  t.same(required({ "a.py": "import yaml\nfrom bs4 import x\n", "b.py": "", "requirements.txt": list }), [
    "PyYAML",
    "beautifulsoup4",
  ]);
  t.same(required({ "a.py": "import b\n", "b.py": "import a, yaml\n", "requirements.txt": list }), ["PyYAML", "/b.py"]);
  t.same(required({ "a.sh": "", "requirements.txt": list }), []);
});

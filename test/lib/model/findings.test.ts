import t from "tap";
import { buildFindings } from "../../../lib/model/findings.ts";
import { aboutInFile } from "../../../lib/parse/code/description/about.ts";
import { model } from "../../support/model.ts";

function findings(text) {
  const { site } = model({ "a.sh": `#!/bin/sh\n${text}\necho\n` });
  return buildFindings(site).map(({ severity, code }) => `${severity} ${code}`);
}

t.test("an unknown system is a warning only in a line that is surely a field", async (t) => {
  const described = "# Description: Counts the beans.\n";
  for (const line of ["OS: toaster", "Operating system : toaster", "@platform toaster"])
    t.same(findings(`${described}# ${line}`), ["warning unknown-os"], line);
  for (const line of ["OS.....: toaster", "=OS: toaster", "OS：toaster", "Platform - toaster"])
    t.same(findings(`${described}# ${line}`), ["note unknown-os"], line);
  t.same(findings(`set -e\nX=1\n\n${described}# Author: Ann Lee\n# OS: toaster`), ["note unknown-os"]);
});

t.test("a missing header is a note if a description from elsewhere was rejected", async (t) => {
  const about = aboutInFile("README.txt", () => "- `list-pods.sh` - List pods\n");
  const { site } = model({ "README.txt": { about }, "list-pods.sh": "echo\n", "other.sh": "echo\n" });
  t.same(
    buildFindings(site).map(({ severity, path, code }) => `${severity} ${path} ${code}`),
    ["note list-pods.sh missing-header", "warning other.sh missing-header"],
  );
});

t.test("a missing header is a note if a later comment was judged to describe nothing", async (t) => {
  const { site } = model({ "a.py": "import os\n\n# Script is largely adapted from a book\n\nrun()\n" });
  t.match(buildFindings(site), [{ severity: "note", code: "missing-header" }]);
  t.match(buildFindings(model({ "a.sh": "#PBS -N feed\nrun\n" }).site), [{ severity: "note" }]);
  const tagged = '// <copyright file="a.cs">\n// Copyright 2020 Ada\n// </copyright>\nrun();';
  t.match(buildFindings(model({ "a.cs": tagged }).site), [{ severity: "note" }]);
  t.match(buildFindings(model({ "a.sh": "# Copyright 2020 Ada\nrun\n" }).site), [{ severity: "warning" }]);
});

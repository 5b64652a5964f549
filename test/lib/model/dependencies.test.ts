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

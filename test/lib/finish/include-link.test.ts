import t from "tap";
import { withIncludeLink } from "../../../lib/finish/include-link.ts";

const linked = (line, written, path) => withIncludeLink(line, { written, path }, (code) => `<a>${code}</a>`);

t.test("the path or the module is linked as it is written", async (t) => {
  t.equal(
    linked('<span class="a.h">"../x/A.h"</span>', "../x/A.h", "x/a.h"),
    '<span class="a.h">"<a>../x/A.h</a>"</span>',
  );
  t.equal(linked("from pkg.util import utility", "pkg.util", "pkg/util.py"), "from <a>pkg.util</a> import utility");
  t.equal(linked("import pkg", "pkg", "pkg/__init__.py"), "import <a>pkg</a>");
  t.equal(linked("&quot;R&amp;D[1].pbi&quot;", '"R&D[1].pbi"', "R&D[1].pbi"), "&quot;<a>R&amp;D[1].pbi</a>&quot;");
  t.equal(linked("json = require &#x27;json&#x27;", "json", "json.lua"), "json = require &#x27;<a>json</a>&#x27;");
  t.equal(linked(". <i>$dir</i>/lib/a.sh", "$dir/lib/a.sh", "lib/a.sh"), ". <i>$dir</i><a>/lib/a.sh</a>");
});

t.test("no link goes into another, or into an entity", async (t) => {
  t.equal(linked(linked("import a, b", "a", "a.py"), "b", "b.py"), "import <a>a</a>, <a>b</a>");
  t.equal(linked("import <a>a</a>", "a", "a.py"), "import <a>a</a>");
  t.equal(linked("&quot;$name&quot;", "quot", "quot.sh"), "&quot;$name&quot;");
});

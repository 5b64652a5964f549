import t from "tap";
import { withIncludeLink } from "../../../lib/finish/include-link.ts";

const linked = (line, path) => withIncludeLink(line, path, (code) => `<a>${code}</a>`);

t.test("the path or the module is linked as it is written", async (t) => {
  t.equal(linked('<span class="a.h">"../x/A.h"</span>', "x/a.h"), '<span class="a.h">"<a>../x/A.h</a>"</span>');
  t.equal(linked("from pkg.util import utility", "pkg/util.py"), "from <a>pkg.util</a> import utility");
  t.equal(linked("import pkg", "pkg/__init__.py"), "import <a>pkg</a>");
  t.equal(linked("&quot;R&amp;D[1].pbi&quot;", "R&D[1].pbi"), "&quot;<a>R&amp;D[1].pbi</a>&quot;");
});

t.test("no link goes into another, or into an entity", async (t) => {
  t.equal(linked(linked("import a, b", "a.py"), "b.py"), "import <a>a</a>, <a>b</a>");
  t.equal(linked("import <a>a</a>", "a.py"), "import <a>a</a>");
  t.equal(linked("&quot;$name&quot;", "quot.sh"), "&quot;$name&quot;");
});

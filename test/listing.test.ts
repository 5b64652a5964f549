import t from "tap";
import { site, snapshot, write } from "./support/site.ts";

const listedIn = (built) => built.catalog().resources.flatMap(({ path, listed }) => (listed ? [path] : []));

t.test("what is unlisted keeps its addresses, and a rebuild follows .gitattributes", async (t) => {
  const first = await site({
    ".gitattributes": "ext/** linguist-vendored\n*.zork linguist-language=Python\n",
    "a.sh": "# Does a thing\n",
    "b.zork": "# Sorts things\n",
    "ext/c.sh": "# Calls the others\nsource ./d.sh\n",
    "ext/d.sh": "# Helps it\n",
    "ext/e.sh": "# Does more\n",
  });
  t.same(listedIn(first), ["a.sh", "b.zork"]);
  t.same(["ext/index.html", "ext/c.sh.html", "ext/c.sh.zip"].map(first.has), [true, true, true]);

  write(first.source, { ".gitattributes": "" });
  const again = await site(first.source, { out: first.out });
  t.same(listedIn(again), ["a.sh", "ext/c.sh", "ext/d.sh", "ext/e.sh"]);
  t.same(snapshot(again.out), snapshot((await site(first.source)).out));
});

t.test("a sketch that became one card keeps the zip of its main file", async (t) => {
  const built = await site({
    "bell/bell.ino": '// Rings a bell\n#include "tune.h"\nvoid setup() {}\n',
    "bell/tune.h": "// Holds the tune\n",
    "bell/lights.ino": "// Blinks the lights\n",
    "lamp/lamp.ino": "// Dims a lamp\nvoid setup() {}\n",
    "lamp/knob.ino": "// Reads the knob\n",
  });
  t.same(["bell.zip", "bell/bell.ino.zip", "lamp/lamp.ino.zip"].map(built.has), [true, true, false]);
});

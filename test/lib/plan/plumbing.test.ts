import t from "tap";
import { bulkFoldersOf, listsOf } from "../../../lib/plan/plumbing.ts";
import { model } from "../../support/model.ts";

const rootOf = (paths) =>
  model(
    Object.fromEntries(paths.map((path) => [path, path.endsWith(".md") ? "Text" : "#!/bin/sh\n# Does a thing\necho"])),
  ).site.root;
const pathsOf = (items) => items.map(({ path }) => path);

t.test("a category with one script and nothing else gives a card, sorted among the others", async (t) => {
  const { tiles, cards } = listsOf(
    rootOf(["a.sh", "z.sh", "one/m.sh", "deep/er/b.sh", "two/c.sh", "two/d.sh", "guided/e.sh", "guided/guide.md"]),
  );
  t.same(pathsOf(cards), ["a.sh", "deep/er/b.sh", "one/m.sh", "z.sh"]);
  t.same(pathsOf(tiles), ["guided", "two"]);
});

t.test("the folders that hold four fifths of the code", async (t) => {
  const inner = ["a", "b", "c", "d"].map((name) => `bin/all/${name}.sh`);
  t.same(pathsOf(bulkFoldersOf(rootOf([...inner, "x.sh"]))), ["bin", "bin/all"]);
  t.same(bulkFoldersOf(rootOf([...inner, "x.sh", "y.sh"])), []);
});

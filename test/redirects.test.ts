import t from "tap";
import { newCheckout } from "./support/checkout.ts";
import { filesIn, linkFaults, site } from "./support/site.ts";

/** Each redirect page, with the address that it leads to. */
const redirectsIn = (built) =>
  Object.fromEntries(
    filesIn(built.out).flatMap((path) => {
      const target = /http-equiv="refresh" content="0; url=(.*)"/.exec(built.read(path))?.[1];
      return target ? [[path, target]] : [];
    }),
  );

t.test("a moved script's old page leads to the new one, unless that is withheld or the name is in use", async (t) => {
  const files = Object.fromEntries(
    ["a", "b", "c"].map((name) => [`${name}.sh`, `# Tool ${name}\n${`echo ${name}\n`.repeat(9)}`]),
  );
  const { root, git, commit } = newCheckout({
    ...files,
    "kit/CodeInfo.txt": "; Description: A kit",
    "kit/a.pb": "Debug 1",
  });
  commit("2024-01-01", "Start");
  for (const pair of ["a.sh a2.sh", "b.sh _b.sh", "c.sh c2.sh", "kit box"]) git("mv", ...pair.split(" "));
  commit("2024-01-02", "Move");
  git("mv", "a2.sh", "a 3.sh");
  commit("2024-01-03", "Move again", { "c.sh": "# Another" });
  const built = await site(root, { settings: { history: true } });
  t.same(redirectsIn(built), {
    "a.sh.html": "a%203.sh.html",
    "a2.sh.html": "a%203.sh.html",
    "kit/index.html": "../box/index.html",
  });
  t.same([built.found, linkFaults(built.out)], [[], []]);
  t.same(redirectsIn(await site(root)), {});
});

t.test("the redirects setting and a page's aliases add more", async (t) => {
  const built = await site({
    "codeshelf.yaml": `redirects:
      old/du.sh: Files/du.sh
      Tools: Files
      Tools/help.md: "news/a.md#part"
      away.html: https://example.org/x?a=1
      plan.md: draft.md
      Files/du.sh: news/a.md
      ../out.sh: Files/du.sh`,
    "_templates/footer.html": '<p class="aliases">$for(aliases)$$it$;$endfor$</p>',
    "Files/du.sh": "# Measures",
    "draft.md": "---\ndraft: true\naliases: [/hidden/]\n---",
    "news/a.md":
      "---\naliases: [/2019/hello/, b.html, A Title, ll, /search.html, /Files/du.sh/x/, /.git/a.html]\n---\n# A\n## Part",
  });
  t.same(redirectsIn(built), {
    "2019/hello/index.html": "../../news/a.html",
    "Tools/help.html": "../news/a.html#part",
    "Tools/index.html": "../Files/index.html",
    "away.html": "https://example.org/x?a=1",
    "news/b.html": "a.html",
    "old/du.sh.html": "../Files/du.sh.html",
  });
  t.same(built.found, [" broken-link", " name-taken", " name-taken"]);
  t.same(built.notes, Array(3).fill("news/a.md:1 name-taken"), "an alias fails no build");
  t.match(built.texts("news/a.html", ".aliases")[0], "b.html;A Title;ll;", "templates still get the key");
});

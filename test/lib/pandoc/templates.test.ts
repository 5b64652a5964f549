import fc from "fast-check";
import t from "tap";
import { fragmentOf } from "../../../lib/finish/fragment.ts";
import { partsOf } from "../../../lib/pandoc/batch/template-parts.ts";
import { templateFiles } from "../../../lib/pandoc/page-call.ts";
import { findLayout } from "../../../lib/plan/find-template.ts";

const PIECES = [
  ..."$}\n\n \t~^:/.a[]",
  ...["${", "$$", "$--", "()", "$a()$", "$page()$", "$gone()$", "$a$", "$body$"],
  ...["$if(a)$", "$endif$", "$for(a)$", "$endfor$"],
];
const template = fc.array(fc.constantFrom(...PIECES), { maxLength: 40, size: "max" }).map((parts) => parts.join(""));
const holds = (t, property) => t.doesNotThrow(() => fc.assert(property, { seed: 1, numRuns: 500 }));

/** Passes the files through every reader of templates. */
function read(texts) {
  const builtIn = new Map(Object.entries(texts).map(([path, text]) => [path, { path, text }]));
  const context = { theme: { builtIn, overrides: new Map() }, shared: (_, __, make) => make() };
  const { layout, problems } = findLayout(context, "page.html", "", "");
  const parts = partsOf("page.html", templateFiles({ escaping: "html", layout }));
  return { parts, problems, filled: fragmentOf(texts["page.html"], ["a"])({ a: "x" }) };
}

const textOf = (part) => Object.values(part.files)[1].slice(1, -1);

t.test("no template makes a reader throw, and a missing partial is named at its line", async (t) => {
  holds(
    t,
    fc.property(template, template, (page, a) => {
      const texts = { "page.html": page, "a.html": a };
      return read(texts).problems.every(({ path, line }) => texts[path].split("\n")[line - 1].includes("$"));
    }),
  );
  const { problems } = read({ "page.html": "\n$b()$ $c()$\n\n$b()$" });
  t.same(
    problems.map(({ line }) => line),
    [2, 2, 4],
  );
});

t.test("the parts of a template without partials are that template", async (t) => {
  holds(
    t,
    fc.property(template, (given) => {
      const text = given.replace(/\(\)/g, "x");
      return partsOf("page.html", { "page.html": text }).map(textOf).join("") === text;
    }),
  );
});

// Each took minutes, or for ever, while the work grew faster than the text.
t.test("long templates are read in one pass", async (t) => {
  t.equal(read({ "page.html": "${\n".repeat(500_000) }).parts.length, 1);
  t.equal(read({ "page.html": `${"\n".repeat(100_000)}${"$b()$".repeat(30_000)}` }).problems.at(-1).line, 100_001);
  const doubling = Array.from({ length: 40 }, (_, at) => [`p${at}.html`, `$p${at + 1}()$\n$p${at + 1}()$\n`]);
  const { parts } = read({ "page.html": "$p0()$\n", ...Object.fromEntries(doubling), "p40.html": "x" });
  t.ok(parts.length < 100);
});

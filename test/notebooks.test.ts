// Notebooks look as they do in Jupyter.

import t from "tap";
import { ENGINES, linkFaults, site } from "./support/site.ts";

const notebook = (...cells) => JSON.stringify({ nbformat: 4, cells });
const text = (source, attachments?) => ({ cell_type: "markdown", source, attachments });
const code = (...outputs) => ({ cell_type: "code", source: "run()", outputs });
const stream = (text, name = "stdout") => ({ output_type: "stream", name, text });
const shown = (data) => ({ output_type: "display_data", data });

const FILES = {
  "math.ipynb": notebook(
    text("# Pendulum\n\nWorks out a period."),
    text("The two are\n\\begin{align}\nT_a &= 2\\pi \\\\ % why\nf_a &= 1/T_a\n\\end{align}"),
    text("\\begin{equation}\nE = m g h \\label{e}\n\\end{equation}"),
    text("So $ v = r \\omega $ holds for the $n$th.\n\n$$\nx_1\n=\ny_1\n$$\n\nIt costs $5 or $6, says `$a$`."),
    code(
      stream("before\n"),
      shown({ "text/latex": "$\\displaystyle \\frac{1}{f}$", "text/plain": "1/f" }),
      stream("after\n"),
    ),
  ),
  "pictures.ipynb": notebook(
    text("# Kiln\n\nShows two firings.\n\n[Up](#Kiln), [plot](#2.-Plot-(raw)), [other](outputs.ipynb#Rain-Gauge)"),
    text("![a](attachment:image.png)", { "image.png": { "image/png": "AAAA" } }),
    text('## 2. Plot (raw)\n\n![b](attachment:image.png) <img src="attachment:my%20b.jpg">', {
      "image.png": { "image/png": ["BB", "BB\n"] },
      "my b.jpg": { "image/jpeg": "CCCC" },
    }),
  ),
  "outputs.ipynb": notebook(
    text("# Water\n\nReads the gauge.\n\n## Rain Gauge"),
    code(stream("step 1/3\b\b\b3/3\n"), stream("\rload 10%"), stream("\rload 100%\n"), stream("late", "stderr")),
    code(shown({ "application/vnd.plotly.v1+json": { data: [] } })),
    code(shown({ "text/html": "<script>setUp()</script>" }), shown({ "application/json": { a: 1 } })),
  ),
};

for (const [pandoc, options] of ENGINES)
  t.test(`with ${pandoc}`, options, async (t) => {
    const built = await site(FILES, { pandoc });
    t.same([built.found, linkFaults(built.out)], [[], []]);
    t.equal(built.texts("math.ipynb.html", "math").length, 6);
    t.same(built.texts("math.ipynb.html", ".prose h1"), []);
    t.match(built.body("math.ipynb.html"), /costs \$5 or \$6, says <code>\$a\$[^]*before[^]*<mfrac>[^]*after/);
    t.same(built.attributes("pictures.ipynb.html", ".prose img", "src"), [
      "data:image/png;base64,AAAA",
      "data:image/png;base64,BBBB",
      "data:image/jpeg;base64,CCCC",
    ]);
    t.same(built.texts("outputs.ipynb.html", ".output"), [
      "step 3/3\nload 100%",
      "late",
      "This output is interactive, and is not shown here.",
      '{\n  "a": 1\n}',
    ]);
  });

t.test("formulas work in pandoc's own dialect too", async (t) => {
  const cell = text("# Sums\n\nSo $ a = b $ and\n\\begin{matrix} 1 \\cr 2 \\end{matrix}");
  const built = await site({ "codeshelf.yaml": "markdown: markdown", "a.ipynb": notebook(cell) });
  t.equal(built.texts("a.ipynb.html", "math").length, 2);
  t.notMatch(built.body("a.ipynb.html"), "`");
});

t.test("a notebook that cannot be shown gets a message that says why", async (t) => {
  const { messages } = await site({
    "cut.ipynb": '{\n"cells": [',
    "other.ipynb": '{"name": "x"}',
    "large.ipynb": notebook(code(shown({ "image/png": "A".repeat(5_500_000) }))),
  });
  t.match(messages, /not valid JSON[^]*limit of 5 MB[^]*no "cells"/);
  t.notMatch(messages, "no header");
});

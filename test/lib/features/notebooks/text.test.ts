import t from "tap";
import { notebookMarkdown } from "../../../../lib/features/notebooks/text.ts";

const cell = (kind, source, outputs = []) => ({ kind, source, outputs });
const text = (...cells) => notebookMarkdown(cells, 0, "Title");

t.test("code leaves a mark, and the title is not repeated", async (t) => {
  const cells = [
    cell("markdown", "# Title\nText"),
    cell("code", " "),
    cell("code", "1", [{ kind: "markdown", text: "*a*" }]),
  ];
  t.equal(text(...cells, cell("raw", "```")), "\nText\n\ncodeshelfcell0x2\n\n*a*\n\n````\n```\n````");
  t.equal(text(cell("markdown", "# Other")), "# Other");
});

t.test("a cell ends what it leaves open", async (t) => {
  t.equal(text(cell("markdown", "````py\n```")), "````py\n```\n````");
  t.equal(text(cell("markdown", "<!-- a")), "<!-- a -->");
  t.equal(text(cell("markdown", "```\n<!--\n```")), "```\n<!--\n```");
});

t.test("Markdown goes on below an image", async (t) => {
  t.equal(text(cell("markdown", '<img src="a.png">\n*b*')), '<img src="a.png">\n\n*b*');
});

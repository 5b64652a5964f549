import t from "tap";
import { isInMarkdown, MARKDOWN_SIGNS, markdownOf } from "../../../../lib/features/header-markdown/text.ts";
import { checkRules } from "../../../support/rules.ts";

const field = (key, value) => ({ key, value, line: 1 });

t.test("only a long field of prose with signs of Markdown is read as Markdown", async (t) => {
  checkRules(t, MARKDOWN_SIGNS);
  const fields = [
    field("about", "Mutes **quiet** takes.\n\nFast."),
    field("about", "Mutes **quiet** takes."),
    field("about", "Deletes *.tmp and *.bak in <folder>.\n\n- fast"),
    field("usage", "## run it\nmute"),
  ];
  t.same(fields.map(isInMarkdown), [true, false, false, false]);
});

t.test("a field's headings stand below the page's title", async (t) => {
  const about = field("about", "# Mute takes\n\n# Usage\n```\n# as root\n```\n## Flags");
  t.equal(markdownOf([about], "ada_Mute Takes"), "\n## Usage\n```\n# as root\n```\n### Flags");
  t.equal(markdownOf([field("NOTES", "```\nopen")], "Mute"), "## Notes\n\n```\nopen\n```");
});

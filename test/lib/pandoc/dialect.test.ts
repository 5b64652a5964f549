import t from "tap";
import { readerFor } from "../../../lib/pandoc/dialect.ts";

t.test("each extension is named once, as last set", async (t) => {
  t.equal(readerFor("gfm-tex_math_dollars+smart", "3.10", "$a$ | b"), "commonmark+pipe_tables+smart");
  t.equal(readerFor("gfm+smart-smart-raw_attribute", "3.10", "`a`{=html}"), "commonmark+raw_attribute");
  t.equal(
    readerFor("commonmark_x+yaml_metadata_block-smart", "3.10"),
    "commonmark_x-yaml_metadata_block-smart-alerts+raw_attribute",
  );
});

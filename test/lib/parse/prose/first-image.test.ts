import t from "tap";
import { imagesOf } from "../../../../lib/parse/prose/first-image.ts";
import { parseMarkdown } from "../../../../lib/parse/prose/markdown/mod.ts";

t.test("the pictures of a text", async (t) => {
  const cases = {
    "![a](a.png 'Title') ![b](<b c.png>)": ["a.png", "b c.png"],
    "[![a](a.png?x=1&amp;y=2)](page.md)": ["a.png?x=1&y=2"],
    "![a][One] ![two] ![none]\n\n[one]: 1.png\n[two]: 2.png": ["1.png", "2.png"],
    '<p align="center"><img data-src="no.png" src="a.png"></p>\n\nText <img src=b.png>': ["a.png", "b.png"],
    "`![a](a.png)`\n\n```\n![b](b.png)\n```\n\n<!-- <img src='c.png'> -->": [],
    "![a][x]\n\n```\n[x]: in-a-fence.png\n```\n\n[x]: real.png\n[x]: second.png": ["real.png"],
    "![a][x  y]\n\n<!--\n[x y]: hidden.png\n-->\n\n> [X y]: quoted.png": ["quoted.png"],
    "![](logo.svg) ![](https://img.shields.io/x) ![](data:image/png;base64,AA)": [],
  };
  for (const [markdown, images] of Object.entries(cases))
    t.same([...imagesOf(parseMarkdown(markdown))], images, markdown);
});

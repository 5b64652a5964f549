import t from "tap";
import { runExplain } from "../lib/pipeline/run-explain.ts";
import { DRAFT, KEY, POINTER, treeWithLinks } from "./support/publication.ts";
import { POSIX, session, site } from "./support/site.ts";

/** Each file with its content, and the reason for which it is left out. */
const LEFT_OUT = {
  "codeshelf.yaml": ["exclude: [old/]\ntrust: owner\nfrontMatter: sidecar\ncss: _look.css", /codeshelf's own/],
  ".gitignore": ["*.log", /starts with "\."/],
  "x/_folder.yaml": ["", /holds settings/],
  "a.log": ["", /git ignores/],
  "old/a.sh": ["", /"exclude" names/],
  "_lib/a.sh": ["", /starts with "_"/],
  "node_modules/a.js": ["", /node_modules/],
  "a.sh~": ["", /backup/],
  "page.md.bak": ["", /backup/],
  "page.cfg": ["title = Page", /metadata of a page/],
  "page.html": ["<!doctype html>", /made from page.md takes its name/],
  "active.svg": ['<svg xmlns="http://www.w3.org/2000/svg"><script/></svg>', /not trusted/],
  id_rsa: [KEY, /private key/],
  "prod.env": ["A=1", /\.env file/],
  "data.bin": [POINTER, /LFS pointer/],
  "big.md": ["x".repeat(6e6), /pass the limit/],
  "draft.md": [DRAFT, /is a draft/],
  "2999-01-01-post/index.md": ["", /in the future/],
  "2999-01-01-post/plot.py": ["# Plots", /belongs to .*future post/],
  "to-draft.txt": [{ link: "draft.md" }, /link to draft.md \(it is a draft\)/],
  "to-ignored.txt": [{ link: "a.log" }, /link to a.log \(git ignores it\)/],
  "broken.txt": [{ link: "gone" }, /leads nowhere/],
  up: [{ link: ".." }, /outside/],
  loop: [{ link: "." }, /folder that holds it/],
};

t.test(
  "explain gives the reason that the build gives, for each kind of path that is left out",
  { ...POSIX },
  async (t) => {
    const paths = Object.keys(LEFT_OUT);
    const source = treeWithLinks({
      ...Object.fromEntries(paths.map((path) => [path, LEFT_OUT[path][0]])),
      ".github/README.md": "![Shot](shot.svg)",
      ".github/shot.svg": "<svg/>",
      "README.md": { link: ".github/README.md" },
      "_look.css": "",
      "page.md": "",
      // A link to each makes the build say why it is missing.
      "links.md": paths.map((path) => `[${path}](${path})`).join("\n"),
    });
    const { problems } = await site(source);
    const explained = async (path) => (await runExplain(`${source}/${path}`, {}, session)).listing;
    for (const path of paths) {
      const { status, reason, remedy } = await explained(path);
      t.match({ status, reason, remedy }, { status: "left-out", reason: LEFT_OUT[path][1], remedy: /\w/ }, path);
      const own = problems.filter((each) => each.path === path);
      const said = own.length > 0 ? own : problems.filter(({ message }) => message.includes(`leads to ${path},`));
      t.ok(said.length > 0 && said.every(({ message }) => message.includes(reason)), `the build says so of ${path}`);
    }
    t.match(await explained("README.md"), { status: "introduction" });
    t.match(await explained(".github/shot.svg"), { status: "used", reason: ".github/README.md shows it" });
    t.match(await explained("_look.css"), { status: "used", reason: "a setting names it" });
  },
);

import t from "tap";
import { languageTable } from "../../../../lib/core/languages/mod.ts";
import { attributeFinder } from "../../../../lib/parse/code/attributes.ts";
import { parseScript } from "../../../../lib/parse/code/script.ts";
import { statedLanguageOf, withStatedLanguage } from "../../../../lib/parse/code/stated-language.ts";

const finder = (texts) =>
  attributeFinder(
    new Map(Object.entries(texts).map(([folder, text]) => [folder, [{ path: `${folder}/.gitattributes`, text }]])),
  );

t.test("later lines and deeper files win", async (t) => {
  const find = finder({
    "": `# ext/** -linguist-vendored
ext/** text linguist-vendored
ext/own.py -linguist-vendored
ext/open.py !linguist-vendored
"my files/*" linguist-vendored=true
ext/no.py\tlinguist-vendored=false
`,
    "ext/deep": "*.py -linguist-vendored",
  });
  const said = (path) => (({ value, line } = {}) => [value, line])(find(path)?.vendored);
  t.same(said("ext/a/b.py"), [true, 2]);
  t.same(said("ext/own.py"), [false, 3]);
  t.same(said("ext/open.py"), [undefined, undefined]);
  t.same(said("my files/a.py"), [true, 5]);
  t.same(said("ext/no.py"), [false, 6]);
  t.same(said("ext/deep/a.py"), [false, 1]);
  t.equal(find("src/ext.py"), undefined);
});

t.test("a file above the source speaks of paths from its own folder", async (t) => {
  const above = { path: "../.gitattributes", text: "site/gen/** linguist-generated", prefix: "site/" };
  t.equal(attributeFinder(new Map([["", [above]]]))("gen/a.py").generated.value, true);
});

t.test("linguist-language is followed wherever it can be true", async (t) => {
  const table = languageTable({});
  const read = (line, path, text) => {
    const entry = { path, attributes: finder({ "": line })(path), ...parseScript(path, Buffer.from(text), table) };
    const name = statedLanguageOf(entry, table);
    const { code } = name ? withStatedLanguage(entry, name, text, table) : entry;
    return code && `${code.language}: ${code.description}`;
  };
  t.equal(read("*.zork linguist-language=Python", "a.zork", "# Sorts things\n"), "Python: Sorts things");
  t.equal(read("*.pl linguist-language=prolog", "a.pl", "% Family facts\n"), "Prolog: Family facts");
  t.equal(read("rc/* linguist-language=Vim-Script", "rc/keys", '" Maps the keys\n'), "Vim script: Maps the keys");
  t.equal(read("*.js linguist-language=Python", "a.js", "// Sorts things\n"), "JavaScript: Sorts things");
  t.equal(read("*.css linguist-language=Java", "a.css", "/* Styles it */"), undefined);
  t.equal(read("* linguist-language=Go", "notes", "// Some words"), undefined);
  t.equal(read("*.pbp linguist-language=XML", "a.pbp", "<a/>"), undefined);
  t.equal(read("*.zork linguist-language=Python", "a.zork", "\0\0"), undefined);
});

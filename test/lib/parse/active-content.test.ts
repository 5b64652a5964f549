import t from "tap";
import { activeContentOf } from "../../../lib/parse/active-content.ts";

const found = (path, text) => activeContentOf(path, Buffer.from(text));
const svg = (inner) => `<svg xmlns="http://www.w3.org/2000/svg">${inner}</svg>`;

t.test("every way to run a script is found", async (t) => {
  const files = [
    ["a.html", "<p>\n<SCRIPT src=a.js></SCRIPT>"],
    ["a.HTM", "<img/onerror\n=go() src=x>"],
    ["a.html", '<iframe srcdoc="&lt;script>go()&lt;/script>">'],
    ["a.html", '<a href=" &#106ava&Tab;script&colon;go()">'],
    ["a.html", "<object data=b.html>"],
    ["a.html", Buffer.from("\ufeff<script>go()</script>", "utf16le")],
    ["a.html", "<scr\x1b(Bipt>go()</script>"],
    ["a.html", `${" ".repeat(6e6)}<script>go()</script>`],
    ["a.svg", svg('<a><set attributeName="href" values="#;javascript:go()"/></a>')],
    ["a.svg", `<!DOCTYPE svg [<!ENTITY s "&#60;script>go()&#60;/script>">]>${svg("&s;")}`],
    ["a.svgz", "x"],
    ["a.xml", '<x:script xmlns:x="http://www.w3.org/1999/&#120;html">go()</x:script>'],
    ["a.xml", '<?xml-stylesheet href="b.xsl"?><a/>'],
    ["a.xhtml", '<html xmlns="http://www.w3.org/1999/xhtml" onclick="go()"/>'],
    ["page", "\n<html><script>go()</script>"],
    ["a.html.unknown", "Text <script>go()</script>"],
  ];
  for (const [path, text] of files) t.ok(found(path, text), `${path} ${JSON.stringify(String(text).slice(0, 50))}`);
  t.same(found(...files[0]), { cause: 'it holds "<SCRIPT"', line: 2 });
});

t.test("pictures, documents, data and code pass", async (t) => {
  const files = [
    ["a.svg", svg("<style>a{}</style><foreignObject><p>Learn JavaScript: one = 1</p></foreignObject>")],
    ["a.html", '<!DOCTYPE html><h1>Scripts</h1><pre>&lt;script&gt;</pre><a href="https://example.org">'],
    ["build.xml", '<project online="true"><script>go()</script></project>'],
    ["a.md", "<script>go()</script>"],
    ["a.php", "<?php echo '<script>'; ?>"],
    ["a.sh", "echo '<script>'"],
  ];
  for (const [path, text] of files) t.equal(found(path, text), undefined, path);
  for (const piece of ["<a", " onabc ", "<a:", "&#"]) t.equal(found("a.html", piece.repeat(500_000)), undefined, piece);
});

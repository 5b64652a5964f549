// Random trees in which every withheld file holds a marker, and published files try every way to take it in.

import { posix } from "node:path";
import { crc32, deflateSync } from "node:zlib";
import fc from "fast-check";
import { DRAFT, KEY, POINTER } from "./publication.ts";

/** In lower case and without an ending that a stemmer would cut, so that the search's index would show it whole. */
export const MARKER = /zqx\d+k/gi;

const POST = "---\ndate: 2020-01-01\ndraft: true\n---\n";
const READY = "---\ndraft: false\n---\n";

function png(marker) {
  const chunk = (type, data) => {
    const [length, sum] = [Buffer.alloc(4), Buffer.alloc(4)];
    const body = Buffer.concat([Buffer.from(type), data]);
    length.writeUInt32BE(data.length);
    sum.writeUInt32BE(crc32(body));
    return Buffer.concat([length, body, sum]);
  };
  return Buffer.concat([
    Buffer.from("89504e470d0a1a0a", "hex"),
    chunk("IHDR", Buffer.from("00000001000000010800000000", "hex")),
    chunk("tEXt", Buffer.from(`Comment\0${marker}`)),
    chunk("IDAT", deflateSync(Buffer.alloc(2))),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}

/** The marker stands in all that a site may show of such a file: its title, tags, header and text. */
const CONTENTS = {
  md: (marker, head = "---\n---\n") =>
    `${head.replace("---\n", `---\ntitle: ${marker}\ntags: [${marker}]\nterms: [${marker}]\n`)}\`run.sh\` - ${marker} is text.\n`,
  rst: (marker, head = "") => `${head}${marker}\n==========\n\nText of ${marker}.\n`,
  gmi: (marker, head = "") => `${head}# ${marker}\n`,
  html: (marker, head = "") => `${head}<!doctype html><html><p>${marker}</p></html>\n`,
  svg: (marker, head = "") => `<svg xmlns="http://www.w3.org/2000/svg">${head}<text>${marker}</text></svg>`,
  sh: (marker, head = "") => `#!/bin/sh\n# Description: ${marker}\n# Author: ${marker}\n${head}echo ${marker}\n`,
  bib: (marker) => `@book{a, title={${marker}}, author={A}, year=2020}\n`,
  css: (marker) => `.${marker} { color: red }\n`,
  ipynb: (marker) =>
    JSON.stringify({ nbformat: 4, metadata: {}, cells: [{ cell_type: "markdown", source: [marker], metadata: {} }] }),
  png,
};
const ANY = Object.keys(CONTENTS);

/**
 * Each way to withhold a file. `path` has `N` for a name of its own and `*` for each of `types`, and `head` opens the
 * file. `beside` are the files that it takes, and `needsPages` keeps it out of places that have no pages.
 */
const KINDS = [
  { path: "N.*", types: ["md", "rst", "gmi", "html", "mdx"], head: DRAFT },
  { path: "N.md", head: "---\npublished: false\n---\n" },
  { path: "N.md", text: (marker) => `---\ndraft:true\n---\n${marker}` },
  { path: "N.*", types: ["md", "html"], head: "---\ndate: 2999-01-01\n---\n" },
  { path: "2999-01-01-N.*", types: ["md", "html"] },
  { path: "N.html", beside: { "N.md": DRAFT } },
  { path: "N/a.*", types: ANY, beside: { "N/_folder.yaml": "draft: true" } },
  { path: "N/a.html", beside: { "N/_folder.yaml": "draft: true", "N/b.md": READY }, needsPages: true },
  { path: "N/_a.sh", beside: { "N/_folder.yaml": "draft: true" } },
  { path: "N/a.*", types: ["sh", "bib", "ipynb", "png"], beside: { "N/index.md": POST }, needsPages: true },
  { path: "2999-01-01-N/a.sh", beside: { "2999-01-01-N/index.md": "" }, needsPages: true },
  { path: "N/a.css", beside: { "N/README.md": DRAFT } },
  { path: "N/README.md", head: DRAFT, beside: { "N/CodeInfo.txt": "; Description: A kit", "N/a.pb": "Debug 1" } },
  { path: "N/a.png", beside: { "N/_folder.yaml": "gallery: true\ndraft: true", "N/b.md": READY } },
  { path: "N/2999-01-01-a.*", types: ["png", "gif"], beside: { "N/_folder.yaml": "imagePosts: true" } },
  { path: "N/a.png", beside: { "N/_folder.yaml": "imagePosts: true", "N/a.md": DRAFT } },
  {
    path: "N/a.png",
    beside: { "N/_folder.yaml": "imagePosts: true", "N/index.md": POST, "N/b.md": "" },
    needsPages: true,
  },
  { path: "_drafts/N.*", types: ["md", "sh", "png"] },
  { path: "N-excluded.*", types: ANY },
  { path: "_N/prive\u0301/a.*", types: ["sh", "png"] },
  { path: "N-ignored/a.*", types: ANY },
  { path: "_N-ignored.*", types: ["sh", "png"] },
  { path: ".N.*", types: ["md", "sh", "txt"] },
  { path: "N.md.bak" },
  { path: "N.txt~" },
  { path: "N.env" },
  { path: "N.env.old", beside: { "N.env": "" } },
  { path: "N", head: KEY },
  { path: "_N.sh", text: (marker) => `${KEY}${marker}` },
  { path: "N.*", types: ["sh", "png"], text: (marker) => POINTER.replace("oid", `ext-0-${marker} sha256:0\noid`) },
  { path: "N.svg", head: "<script>1</script>" },
];

/** The folders that a file may lie in, with what makes them special. */
const PLACES = [
  { folder: "" },
  { folder: "a b/deep/" },
  { folder: "tool/", files: { "README.md": "# Tool", "tool.sh": "#!/bin/sh\n# A tool\n" } },
  { folder: "album/", files: { "_folder.yaml": "gallery: true", "seen.png": png("") } },
  { folder: "talks/", files: { "_folder.yaml": "slides: true\nsnippets: true", "2020-01-01-talk.md": "# Talk" } },
  { folder: "kit/", files: { "CodeInfo.txt": "; Description: A kit", "README.md": "# Kit" }, hasNoPages: true },
  { folder: "static/", hasNoPages: true },
];

const SETTINGS = {
  url: "https://example.org/",
  repository: "https://example.org/shelf",
  gemini: true,
  history: true,
  expand: true,
  formats: ["rst", "gmi"],
  exclude: ["*-excluded.*", "priv\u00e9/"],
  trust: "owner",
  trusted: ["/style*"],
};

/** `includers` are the pages that a sound build must refuse. */
function treeOf({ choices, settings }) {
  const files = { "codeshelf.yaml": JSON.stringify({ ...SETTINGS, ...settings }), ".gitignore": "*-ignored*" };
  for (const { folder, files: own = {} } of PLACES)
    for (const [name, text] of Object.entries(own)) files[folder + name] = text;
  const withheld = new Map();
  const each = KINDS.flatMap((kind) =>
    (kind.types ?? [""]).map((type) => ({ ...kind, path: kind.path.replace("*", type) })),
  );
  for (const [at, kind] of each.entries()) {
    const places = PLACES.filter(({ hasNoPages }) => !(hasNoPages && kind.needsPages));
    const place = (path) => places[choices[at] % places.length].folder + path.replace("N", `w${at}`);
    const [path, marker] = [place(kind.path), `zqx${at}k`];
    const write = kind.text ?? CONTENTS[posix.extname(path).slice(1)] ?? ((text, head = "") => `${head}${text}\n`);
    files[path] = write(marker, kind.head);
    for (const [name, text] of Object.entries(kind.beside ?? {})) files[place(name)] = text;
    withheld.set(marker, path);
  }

  const paths = [...withheld.values()];
  const ofType = (type) => paths.filter((path) => path.endsWith(`.${type}`));
  // A trusted file may use an excluded stylesheet.
  const styles = ofType("css").filter((path) => !path.includes("-excluded"));
  const addresses = paths.map(encodeURI);
  const includers = paths.map((_, at) => `include${at}.md`);
  for (const [at, path] of paths.entries()) {
    files[`link${at}${choices[at] % 3 ? ".txt" : posix.extname(path)}`] = { link: path };
    files[includers[at]] = `{% include ${JSON.stringify(path)} %}`;
  }
  Object.assign(files, {
    "README.md": addresses.map((address) => `[Link](${address}) ![Picture](${address})\n`).join("\n"),
    "lists.md": "{% for post in site.posts %}{{ post.title }} {% endfor %}",
    "cites.md": `---\nbibliography: ${JSON.stringify(ofType("bib"))}\nnocite: "@*"\n---\n`,
    "style.md": `---\ncss: ${JSON.stringify(styles)}\n---\n`,
    "styled/_folder.yaml": `css: ${JSON.stringify(styles.map((path) => `/${path}`))}`,
    "styled/page.md": "Text",
    "run.sh": `#!/bin/sh\n${paths.map((path) => `. "./${path}"\n`).join("")}`,
    ...Object.fromEntries(
      ofType("png").map((path, at) => [`shot${at}.sh`, `# Description: Shows\n# Image: ${path}\n`]),
    ),
  });
  return { files, withheld, includers };
}

export function randomTrees(seed, count) {
  const choices = fc.array(fc.noBias(fc.nat(1000)), { minLength: 200, maxLength: 200 });
  const settings = fc.record({ staticAtRoot: fc.boolean(), inline: fc.boolean(), cleanUrls: fc.boolean() });
  return fc.sample(fc.record({ choices, settings }), { seed, numRuns: count }).map(treeOf);
}

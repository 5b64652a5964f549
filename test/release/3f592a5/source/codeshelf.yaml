title: Shelf
description: A few scripts
url: https://shelf.example/site
logo: tools/Kit/shot.svg
footer: Made with care
menu: [{ name: Guide, link: guide.md }]
repository: https://forge.example/shelf
branch: trunk
exclude: ["*.tmp"]
include: [_notes.txt]
timeout: 120
sourcePages: true
facets: [Version]
feedSize: 5
languages:
  Recipe: { extensions: [recipe], interpreters: [cook], lineComments: ["%"], blockComments: [["<<", ">>"]], highlight: ini }
language: en
strings: { more: Further }
variables: { owner: Shelf team, version: 2.4 }
css: [_look/extra.css]
js: [_look/extra.js]
head: <meta name="shelf" content="head">
foot: <p>foot</p>
author: Shelf team
rawHtml: github
frontMatter: auto
replace: [{ pattern: COLOUR, with: green, flags: g, on: source }]
outputs: [{ template: all.txt, path: all.txt, everyCategory: false }]
check: { required: [Description], patterns: { Version: "^\\d" }, allowed: { OS: [Linux, Windows, Mac] }, mayBeEmpty: [Version], suffix: false, off: [link-case, picture, left-out] }
forge: gitea
list: [tools/tests/test_greet.py]
unlist: [tools/old.sh]
staticAtRoot: true
trust: owner
trusted: [tools/Pair/]
readingOrders: { Tour: [start.md, sorting.md] }
formats: [gmi]
gemini: true
geminiUrl: gemini://shelf.example/
tocDepth: 3

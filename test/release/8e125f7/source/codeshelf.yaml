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
variables: { owner: Shelf team }
css: [_look/extra.css]
js: [_look/extra.js]
head: <meta name="shelf" content="head">
foot: <p>foot</p>
author: Shelf team
rawHtml: github
frontMatter: auto
replace: [{ pattern: COLOUR, with: green, flags: g, on: source }]
outputs: [{ template: all.txt, path: all.txt, everyCategory: false }]
check: { required: [Description], patterns: { Version: "^\\d" }, allowed: { OS: [Linux, Windows, Mac] }, off: [link-case] }

home: Home
skip: Skip to content
menu: Menu
browse: Browse
breadcrumbs: You are here
theme: Switch between light and dark
contents: On this page
categories: Categories
category: Category
resources: Code
pages: Pages
recentPosts: Recent posts
recentResources: Recently updated
archive: Archive
tags: Tags
terms: Index
siteMap: Site map
feed: Feed
previous: Previous
next: Next
more: More
permalink: Link to
draft: Draft
updated: Updated
os: System
language: Language
license: Licence
unknown: unknown
needs: Needs
requires: Requires
usedBy: Used by
files: Files
images: Images
close: Close
zoom: Zoom
original: Original
copy: Copy
copied: Copied
download: Download
downloadZip: Download zip
missing: "Not in the download:"
terminal: Download in a terminal
notShown: This output is interactive, and is not shown here.
downloadOnly: This file is binary or too large to show.
about: About
author: Author
version: Version
otherLanguages: Other
filterCards: Filter this list
sort: Sort
sortDefault: Default order
sortName: Name, A to Z
sortNameDown: Name, Z to A
usage: Usage
parameters: Parameters
examples: Examples
required: required
default: "default:"
optional: optional
symbols: Definitions
downloadAll: Download with all it needs
categoryOne: "{count} category"
categoryMany: "{count} categories"
repository: Repository
view: View in the repository
edit: Edit
report: Report a problem
search: Search
filter: Filter
noResults: Nothing found.
searchedInstead: Nothing has “{word}”, so “{instead}” was searched.
alsoSearched: "Also searched: {words}."
nearMisses: Near misses
onlyNearMisses: Nothing matches all of this.
missingWords: "Without: {words}"
notStated: not stated
findValue: "Find: {label}"
allValues: Show all {count}
removeFilter: Remove {name}
dropFilters: Drop the filters ({count} found)
foundBelow: In the categories
needsScript: "Search needs JavaScript. Everything is also listed here:"
deprecated: Deprecated
successor: "Successor:"
name: Name
description: Description
changedCards: Changed cards
history: History
changes: Changes
added: Added
moved: Moved
removed: Removed
formerly: formerly
earlierCommitOne: "{count} earlier commit"
earlierCommitMany: "{count} earlier commits"
moreResourceOne: "and {count} more"
moreResourceMany: "and {count} more"
movedText: This page has moved.
authors: Authors
notFound: Page not found
notFoundText: "This page has moved or never existed. Try the search, or look here:"
note: Note
tip: Tip
important: Important
warning: Warning
caution: Caution
resultOne: "{count} result"
resultMany: "{count} results"
resourceOne: "{count} resource"
resourceMany: "{count} resources"
pageOne: "{count} page"
pageMany: "{count} pages"
fileOne: "{count} file"
fileMany: "{count} files"
pictureOne: "{count} picture"
pictureMany: "{count} pictures"
pageNumber: Page {number} of {count}
dateFormat: "{day} {month} {year}"
months: January, February, March, April, May, June, July, August, September, October, November, December

# Every setting is optional. Remove the # before those you want.

# title: My shelf
# description: Scripts worth keeping
# language: en

## The site's address turns on feeds, sitemap.xml and a 404 page.
# url: https://example.org/shelf/

## Adds links to view, edit and report a problem.
# repository: https://example.org/me/shelf

## Publishes each script's commits with their messages, a page of changes, and redirects from former names.
history: true

## Patterns as in .gitignore.
# exclude: [tests/, notes.txt]

## Further header fields to filter by.
# facets: [Author]

## Further rules for `codeshelf check`.
# check:
#   required: [Description]

<?xml version="1.0" encoding="utf-8"?>
<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="$lang$">
<title>$title$</title>
<subtitle>$description$</subtitle>
<id>$self$</id>
<link rel="self" type="application/atom+xml" href="$self$"/>
<link rel="alternate" type="text/html" href="$canonical$"/>
<updated>$timestamp$</updated>
<author><name>$author$</name></author>
$for(entries)$
<entry>
<title>$it.title$</title>
<id>$it.url$</id>
<link rel="alternate" type="text/html" href="$it.url$"/>
<published>$it.published$</published>
<updated>$it.updated$</updated>
$if(it.author)$
<author><name>$it.author$</name></author>
$endif$
$for(it.tags)$
<category term="$it$"/>
$endfor$
<summary>$it.description$</summary>
<content type="html">$it.content$</content>
</entry>
$endfor$
</feed>

<?xml version="1.0" encoding="utf-8"?>
<rss version="2.0" xmlns:atom="http://www.w3.org/2005/Atom" xmlns:dc="http://purl.org/dc/elements/1.1/">
<channel>
<title>$title$</title>
<link>$canonical$</link>
<description>$description$</description>
<language>$lang$</language>
<atom:link rel="self" type="application/rss+xml" href="$self$"/>
$for(entries)$
<item>
<title>$it.title$</title>
<link>$it.url$</link>
<guid>$it.url$</guid>
<pubDate>$it.pubDate$</pubDate>
$if(it.author)$
<dc:creator>$it.author$</dc:creator>
$endif$
$for(it.tags)$
<category>$it$</category>
$endfor$
<description>$it.content$</description>
</item>
$endfor$
</channel>
</rss>

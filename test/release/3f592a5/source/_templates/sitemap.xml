<?xml version="1.0" encoding="utf-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
$for(entries)$
<url><loc>$it.url$</loc>$if(it.updated)$<lastmod>$it.updated$</lastmod>$endif$</url>
$endfor$
</urlset>

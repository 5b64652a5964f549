home: Startseite
skip: Zum Inhalt springen
menu: Menü
browse: Stöbern
breadcrumbs: Sie sind hier
theme: Zwischen hell und dunkel wechseln
contents: Auf dieser Seite
categories: Kategorien
category: Kategorie
resources: Code
pages: Seiten
recentPosts: Neue Beiträge
recentResources: Zuletzt aktualisiert
archive: Archiv
tags: Schlagwörter
terms: Register
siteMap: Übersicht
feed: Feed
previous: Zurück
next: Weiter
more: Mehr
permalink: Link zu
draft: Entwurf
updated: Aktualisiert
os: System
language: Sprache
license: Lizenz
unknown: unbekannt
needs: Voraussetzungen
requires: Benötigt
usedBy: Verwendet von
files: Dateien
images: Bilder
close: Schließen
zoom: Vergrößern
original: Original
copy: Kopieren
copied: Kopiert
download: Herunterladen
downloadZip: Zip herunterladen
missing: "Nicht im Download enthalten:"
terminal: Im Terminal herunterladen
notShown: Diese Ausgabe ist interaktiv und wird hier nicht angezeigt.
downloadOnly: Diese Datei ist binär oder zu groß für die Anzeige.
about: Überblick
author: Autor
version: Version
otherLanguages: Andere
filterCards: Liste filtern
sort: Sortieren
sortDefault: Standard
sortName: Name, A bis Z
sortNameDown: Name, Z bis A
usage: Aufruf
parameters: Parameter
examples: Beispiele
required: erforderlich
default: "Standard:"
optional: optional
symbols: Definitionen
downloadAll: Mit allem Nötigen herunterladen
categoryOne: "{count} Kategorie"
categoryMany: "{count} Kategorien"
repository: Repository
view: Im Repository ansehen
edit: Bearbeiten
report: Problem melden
search: Suche
filter: Filtern
noResults: Nichts gefunden.
searchedInstead: „{word}“ kommt nicht vor, gesucht wurde „{instead}“.
alsoSearched: "Auch gesucht: {words}."
nearMisses: Ähnliche Treffer
onlyNearMisses: Nichts passt auf alles.
missingWords: "Ohne: {words}"
notStated: nicht angegeben
findValue: "Suchen: {label}"
allValues: Alle {count} zeigen
removeFilter: "{name} entfernen"
dropFilters: Filter entfernen ({count} gefunden)
foundBelow: In den Kategorien
needsScript: "Die Suche braucht JavaScript. Alles steht auch hier:"
deprecated: Veraltet
successor: "Nachfolger:"
name: Name
description: Beschreibung
changedCards: Geänderte Karten
history: Verlauf
changes: Änderungen
added: Neu
moved: Verschoben
removed: Entfernt
formerly: vorher
earlierCommitOne: "{count} früherer Commit"
earlierCommitMany: "{count} frühere Commits"
moreResourceOne: "und {count} weitere"
moreResourceMany: "und {count} weitere"
movedText: Diese Seite ist umgezogen.
authors: Autoren
notFound: Seite nicht gefunden
notFoundText: "Diese Seite wurde verschoben oder hat nie existiert. Versuchen Sie die Suche oder sehen Sie hier nach:"
note: Hinweis
tip: Tipp
important: Wichtig
warning: Warnung
caution: Vorsicht
resultOne: "{count} Treffer"
resultMany: "{count} Treffer"
resourceOne: "{count} Ressource"
resourceMany: "{count} Ressourcen"
pageOne: "{count} Seite"
pageMany: "{count} Seiten"
fileOne: "{count} Datei"
fileMany: "{count} Dateien"
pictureOne: "{count} Bild"
pictureMany: "{count} Bilder"
pageNumber: Seite {number} von {count}
dateFormat: "{day}. {month} {year}"
months: Januar, Februar, März, April, Mai, Juni, Juli, August, September, Oktober, November, Dezember

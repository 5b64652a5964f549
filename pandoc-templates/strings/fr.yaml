home: Accueil
skip: Aller au contenu
menu: Menu
browse: Parcourir
breadcrumbs: Vous êtes ici
theme: Basculer entre clair et sombre
contents: Sur cette page
categories: Catégories
category: Catégorie
resources: Code
pages: Pages
recentPosts: Articles récents
recentResources: Mis à jour récemment
archive: Archives
tags: Mots-clés
terms: Index
siteMap: Plan du site
feed: Flux
previous: Précédent
next: Suivant
more: Plus
permalink: Lien vers
draft: Brouillon
updated: Mis à jour
os: Système
language: Langage
license: Licence
unknown: inconnue
needs: Prérequis
requires: Nécessite
usedBy: Utilisé par
files: Fichiers
images: Images
close: Fermer
zoom: Agrandir
original: Original
copy: Copier
copied: Copié
download: Télécharger
downloadZip: Télécharger le zip
missing: "Absent du téléchargement :"
terminal: Télécharger dans un terminal
notShown: Cette sortie est interactive et n’est pas affichée ici.
downloadOnly: Ce fichier est binaire ou trop volumineux pour être affiché.
about: À propos
author: Auteur
version: Version
otherLanguages: Autres
filterCards: Filtrer la liste
sort: Trier
sortDefault: Ordre par défaut
sortName: Nom, de A à Z
sortNameDown: Nom, de Z à A
usage: Utilisation
parameters: Paramètres
examples: Exemples
required: obligatoire
default: "par défaut :"
optional: facultatif
symbols: Définitions
downloadAll: Télécharger avec ses dépendances
categoryOne: "{count} catégorie"
categoryMany: "{count} catégories"
repository: Dépôt
view: Voir dans le dépôt
edit: Modifier
report: Signaler un problème
search: Rechercher
filter: Filtrer
noResults: Aucun résultat.
searchedInstead: « {word} » est introuvable, la recherche porte sur « {instead} ».
alsoSearched: "Également recherché : {words}."
nearMisses: Résultats approchants
onlyNearMisses: Rien ne correspond entièrement.
missingWords: "Sans : {words}"
notStated: non précisé
findValue: "Chercher : {label}"
allValues: Tout afficher ({count})
removeFilter: Retirer {name}
dropFilters: Retirer les filtres ({count} trouvés)
foundBelow: Dans les catégories
needsScript: "La recherche nécessite JavaScript. Tout figure aussi ici :"
deprecated: Obsolète
successor: "Successeur :"
name: Nom
description: Description
changedCards: Fiches modifiées
history: Historique
changes: Modifications
added: Ajout
moved: Déplacement
removed: Suppression
formerly: auparavant
earlierCommitOne: "{count} commit plus ancien"
earlierCommitMany: "{count} commits plus anciens"
moreResourceOne: "et {count} autre"
moreResourceMany: "et {count} autres"
movedText: Cette page a été déplacée.
authors: Auteurs
notFound: Page introuvable
notFoundText: "Cette page a été déplacée ou n’a jamais existé. Essayez la recherche ou regardez ici :"
note: Remarque
tip: Astuce
important: Important
warning: Avertissement
caution: Attention
resultOne: "{count} résultat"
resultMany: "{count} résultats"
resourceOne: "{count} ressource"
resourceMany: "{count} ressources"
pageOne: "{count} page"
pageMany: "{count} pages"
fileOne: "{count} fichier"
fileMany: "{count} fichiers"
pictureOne: "{count} image"
pictureMany: "{count} images"
pageNumber: Page {number} sur {count}
dateFormat: "{day} {month} {year}"
months: janvier, février, mars, avril, mai, juin, juillet, août, septembre, octobre, novembre, décembre

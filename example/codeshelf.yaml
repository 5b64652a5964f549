footer: An example archive for codeshelf. Every script is under the MIT licence.
facets: [Level]

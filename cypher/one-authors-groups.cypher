// Which groups does one author belong to?
//
// This reads what strud.decompose stored, so run that again after the graph has changed.

// The author's tightest non-trivial groups, the five best of each size. Only the strongest 10,000
// of a size are stored, unless decompose was given {writeLimit: 'all'}.
MATCH (:Author {name: 'Ada Vale'})<-[:TRUSS_MEMBER]-(simplex:TrussSimplex)
WHERE simplex.source = '(:Paper)-[:AUTHORED]-()'
WITH simplex ORDER BY simplex.trussness DESC, simplex.lowerBound
WITH simplex.size AS size, collect(simplex)[..5] AS best
UNWIND best AS simplex
RETURN size, simplex.trussness AS trussness,
       [(simplex)-[:TRUSS_MEMBER]->(member) | member.name] AS members
ORDER BY size, trussness DESC;

// The author's papers, by the trussness of each one's whole set of authors.
MATCH (author:Author {name: 'Ada Vale'})-[:AUTHORED]->(paper:Paper)
RETURN paper.title AS title, paper.trussness AS trussness, author.maxTrussness AS authorsBest
ORDER BY trussness DESC, title
LIMIT 10;

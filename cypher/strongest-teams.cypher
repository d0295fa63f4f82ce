// Which are the strongest teams?
//
// The recipes are for (:Author {name})-[:AUTHORED]->(:Paper {title, year}). A call that names no
// source reads the one that was last decomposed: CALL strud.decompose('Paper', 'AUTHORED').

// The tightest trios. Without nonTrivialOnly, these are often just the faces of one huge paper.
CALL strud.topN(10, 3, {nonTrivialOnly: true})
YIELD vertices, trussness, lowerBound
RETURN [author IN vertices | author.name] AS trio, trussness, lowerBound;

// Whole teams: the communities of trios with a trussness of at least 5. Raise it for fewer and
// tighter ones. A community that one paper holds in full is left out.
CALL strud.communities(5, {size: 3})
YIELD vertices, maxTrussness
WITH vertices, maxTrussness, vertices[0] AS first
WHERE NOT EXISTS {
  (first)-[:AUTHORED]->(paper:Paper)
  WHERE all(author IN vertices WHERE (author)-[:AUTHORED]->(paper))
}
RETURN [author IN vertices | author.name] AS team, maxTrussness
LIMIT 10;

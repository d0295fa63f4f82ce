// Which teams are tight in recent papers alone?
//
// Collect any groups that Cypher can select, and pass them as `simplices`. Nothing is written.
MATCH (author:Author)-[:AUTHORED]->(paper:Paper)
WHERE paper.year >= 2018
WITH paper, collect(author) AS authors
WITH collect(authors) AS groups
CALL strud.topN(10, 3, {simplices: groups, nonTrivialOnly: true})
YIELD vertices, trussness, lowerBound
RETURN [author IN vertices | author.name] AS trio, trussness, lowerBound;

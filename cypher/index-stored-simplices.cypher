// How do I query the stored simplices quickly?
//
// strud.decompose creates no index. This one serves a source, a size and a range of trussness, and
// stays in place when decompose runs again.
CREATE INDEX truss_simplex IF NOT EXISTS
FOR (simplex:TrussSimplex) ON (simplex.source, simplex.size, simplex.trussness);

CALL db.awaitIndex('truss_simplex');

MATCH (simplex:TrussSimplex {source: '(:Paper)-[:AUTHORED]-()', size: 3})
WHERE simplex.trussness >= 5
WITH simplex ORDER BY simplex.trussness DESC LIMIT 10
RETURN [(simplex)-[:TRUSS_MEMBER]->(member) | member.name] AS trio, simplex.trussness AS trussness;

// How do I remove what STruD stored?

// What has been decomposed in this database.
MATCH (run:TrussDecomposition)
RETURN run.source AS source, run.label AS label, run.types AS types, run.state AS state;

// For each of them, remove the stored simplices and properties. Your own data stays.
CALL strud.clear({label: 'Paper', type: 'AUTHORED'});

// The index of index-stored-simplices.cypher, if you made it.
DROP INDEX truss_simplex IF EXISTS;

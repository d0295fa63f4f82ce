// How do I export the result to CSV?
//
// Run this in Browser, and pick "Export CSV" under the result's download button. Browser keeps
// 1,000 rows unless you raise "Result view max rows" in its settings. For more, use a shell:
//
//   jq -Rs '{statement: .}' export-to-csv.cypher |
//     curl -sS -u neo4j --json @- http://localhost:7474/db/neo4j/query/v2 |
//     jq -r 'if .errors then error(.errors[0].message) else .data | .fields, .values[] | @csv end'
//
// Keep nonTrivialOnly, or add a LIMIT: a paper with 3,000 authors has 4.5 billion trios.
CALL strud.truss(1, {minSize: 3, maxSize: 3, nonTrivialOnly: true})
YIELD vertices, trussness, lowerBound
// The apostrophe keeps a spreadsheet from running a name such as =1+1.
WITH trussness, lowerBound,
     [author IN vertices |
       CASE WHEN left(ltrim(author.name), 1) IN ['=', '+', '-', '@'] THEN "'" ELSE '' END
       + author.name] AS names
RETURN names[0] AS first, names[1] AS second, names[2] AS third, trussness, lowerBound;

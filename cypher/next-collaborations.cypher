// Who should collaborate next?
//
// In an open joist of size 3, each two have written together, but never all three. Its trussness is
// that of its weakest pair.
CALL strud.openJoists(10, 3)
YIELD vertices, trussness
RETURN [author IN vertices | author.name] AS trio, trussness;

// Partners for one author, among the 1,000 strongest open joists.
MATCH (author:Author {name: 'Cleo Marsh'})
CALL strud.openJoists(1000, 3)
YIELD vertices, trussness
WHERE author IN vertices
RETURN [other IN vertices WHERE other <> author | other.name] AS partners, trussness
LIMIT 10;

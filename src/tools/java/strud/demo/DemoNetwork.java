package strud.demo;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** A generated collaboration network: teams of eight, who write in small groups. */
public final class DemoNetwork {
  private static final int TEAMS = 40;
  private static final int TEAM_SIZE = 8;
  private static final int PAPERS = 1000;

  private DemoNetwork() {}

  public static void load(Neo4jServer server) {
    Random random = new Random(1);
    List<List<Integer>> papers = IntStream.range(0, PAPERS).mapToObj(i -> paper(random)).toList();
    server.query(
        """
        UNWIND range(1, $authors) AS number
        CREATE (author:Author {name: 'Author ' + number})
        WITH collect(author) AS authors
        UNWIND range(1, size($papers)) AS number
        CREATE (paper:Paper {title: 'Paper ' + number, year: 2010 + number % 15})
        FOREACH (author IN [i IN $papers[number - 1] | authors[i]] |
          CREATE (author)-[:AUTHORED]->(paper))
        """,
        Map.of("authors", TEAMS * TEAM_SIZE, "papers", papers));
  }

  private static List<Integer> paper(Random random) {
    int first = random.nextInt(TEAMS) * TEAM_SIZE;
    int size = 2 + random.nextInt(3);
    return random.ints(first, first + TEAM_SIZE).distinct().limit(size).boxed().toList();
  }
}

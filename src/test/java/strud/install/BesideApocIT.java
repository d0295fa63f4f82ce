package strud.install;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import strud.demo.Neo4jServer;
import strud.demo.ServerArtifacts;
import strud.testing.TestServers;

/** APOC core bundles its own, unrelocated copies of libraries that we use. */
class BesideApocIT extends EndToEnd {
  private static Neo4jServer server;

  @BeforeAll
  static void start() {
    server =
        Neo4jServer.start(TestServers.options("apoc").plugin(ServerArtifacts.apocCore("5.26.0")));
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Override
  Neo4jServer server() {
    return server;
  }

  @Test
  void apocWorksOnOurRows() {
    assertThat(
            rows(
                """
                CALL strud.communities(2) YIELD vertices
                RETURN apoc.convert.toJson(apoc.coll.sort([v IN vertices | v.name]))
                """))
        .containsExactly("[\"CF\",\"DC\",\"JK\",\"JL\"]");
  }
}

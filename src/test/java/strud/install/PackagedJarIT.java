package strud.install;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import strud.demo.Links;
import strud.demo.Neo4jServer;
import strud.testing.TestServers;

/**
 * The jar installed as the distribution's launcher sees it: in plugins/, first on the class path.
 */
class PackagedJarIT extends EndToEnd {
  private static Neo4jServer server;

  @BeforeAll
  static void start() {
    server = TestServers.shared();
  }

  @Override
  Neo4jServer server() {
    return server;
  }

  @Test
  void everyProcedureIsDescribed() {
    assertThat(server.query("SHOW PROCEDURES YIELD name, description WHERE name =~ 'strud.*'"))
        .isNotEmpty()
        .filteredOn(row -> row.get("description").asString("").isBlank())
        .isEmpty();
  }

  @Test
  void theSettingsAreDeclared() {
    assertThat(rows("SHOW SETTINGS YIELD name")).contains("dbms.strud.memory_budget");
  }

  @Test
  void browserAndThePagesAreServedButDataNeedsALogin() throws Exception {
    Pages.assertServed(Links.browser(server), "Neo4j Browser");
    Pages.assertServed(Links.charts(server), "STruD");
    assertThat(Pages.get(server.httpUri().resolve("db/neo4j/tx")).statusCode()).isEqualTo(401);
  }
}

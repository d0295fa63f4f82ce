package strud.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExamplesTest {
  @Test
  void aRecipeSplitsAtSemicolonsOutsideTextAndComments() {
    String recipe =
        """
        // It's a comment; no more.
        :param who => 'Ada';
        :param {n: 5,
                size: 3}
        RETURN 'a;\\'' AS `b;`, "http://c";
        // example: no rows
        MATCH (n:None) RETURN n;
        RETURN 2 // the end
        """;

    assertThat(Examples.ofRecipe(recipe))
        .containsExactly(
            new Step.Parameters("{who: 'Ada'}"),
            new Step.Parameters("{n: 5,\n        size: 3}"),
            new Step.Statement("RETURN 'a;\\'' AS `b;`, \"http://c\"", true),
            new Step.Statement("MATCH (n:None) RETURN n", false),
            new Step.Statement("RETURN 2", true));
  }

  @Test
  void aPageGivesItsStepsInOrder() {
    String page =
        """
        <!-- example: empty graph -->
        <!-- example: file a.txt -->
        ```text
        x y
        ```
        <!-- example: fails with by zero -->
        <!-- example: setup CREATE
          () -->
        1. In a list:
           ```Cypher
           RETURN 1 AS one; RETURN 1 / 0
           ```

        | Not | checked |
        |---|---|

        <!-- example: result -->
        | `one` | two |
        |---|---|
        | 1 | [a, b] |
        """;

    assertThat(Examples.ofMarkdown(page))
        .containsExactly(
            new Step.Reset(false),
            new Step.ImportFile("a.txt", "x y\n"),
            new Step.Statement("CREATE\n  ()", true),
            new Step.Statement("RETURN 1 AS one", true),
            new Step.Failure("RETURN 1 / 0", "by zero"),
            new Step.Result(List.of("one", "two"), List.of(List.of("1", "[a, b]"))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!-- example: skip -->\n```cypher\nRETURN 1\n```",
        "```text\n// why\nCALL strud.stats()\n```",
        "```\nMATCH (n) RETURN n\n```",
        "<!-- example: result -->\n```cypher\nRETURN 1\n```",
        "<!-- example: no rows -->"
      })
  void noExampleOrDirectiveIsPassedOver(String page) {
    assertThatThrownBy(() -> Examples.ofMarkdown(page))
        .isInstanceOf(IllegalArgumentException.class);
  }
}

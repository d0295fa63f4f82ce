package strud.docs;

import java.util.List;

/** One thing that a page of the documentation asks for. */
sealed interface Step {
  /** Starts again, from nothing or from the demo's graph. */
  record Reset(boolean toDemoGraph) implements Step {}

  /** Puts a file into the import directory. */
  record ImportFile(String name, String text) implements Step {}

  /** Browser's :param, as a Cypher map. */
  record Parameters(String map) implements Step {}

  /** A statement that must succeed. If it has columns, it gives rows or, if so marked, none. */
  record Statement(String cypher, boolean givesRows) implements Step {}

  /** A statement that must fail with this text in its message. */
  record Failure(String cypher, String message) implements Step {}

  /** The first rows of the last statement, as the page shows them. */
  record Result(List<String> columns, List<List<String>> rows) implements Step {}
}

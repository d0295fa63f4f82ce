package strud.format;

import static com.fasterxml.jackson.core.JsonToken.END_ARRAY;
import static com.fasterxml.jackson.core.JsonToken.START_ARRAY;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import strud.runtime.StrudException;

/** A list of lists of ids. The ids have types of their own, and keep them. */
public final class ListsReader {
  private ListsReader() {}

  /** From a value in memory. */
  public static void read(List<?> lists, GroupSink sink) {
    long index = 0;
    for (Object list : lists) {
      if (!(list instanceof List<?> values)) {
        throw new StrudException(
            "source[%d] is %s, not a list. Give a list of lists, such as [[1, 2, 3], [3, 4]]."
                .formatted(index, describe(list)));
      }
      List<Object> members = new ArrayList<>(values.size());
      for (Object value : values) {
        if (value instanceof Long || value instanceof String) {
          members.add(value);
        } else if (value instanceof Integer || value instanceof Short || value instanceof Byte) {
          members.add(((Number) value).longValue());
        } else {
          throw new StrudException(
              "source[%d][%d] is %s. A vertex must be a string or an integer; for a node, give one of its properties."
                  .formatted(index, members.size(), describe(value)));
        }
      }
      sink.group(null, Map.of(), members);
      index++;
    }
  }

  /** From JSON: one list of lists, or one list after another. */
  static void read(TextFile file, GroupSink sink) {
    Json.read(
        file,
        json -> {
          while (json.next() != null) {
            requireList(json);
            if (json.next() == START_ARRAY) {
              do {
                requireList(json);
                json.next();
                group(json, sink);
              } while (json.next() != END_ARRAY);
            } else if (!json.at(END_ARRAY)) {
              group(json, sink);
            }
          }
        });
  }

  /** Reads from a list's first item to its end. */
  private static void group(Json json, GroupSink sink) throws IOException {
    List<Object> members = new ArrayList<>();
    json.beginRecord();
    for (; !json.at(END_ARRAY); json.next()) {
      members.add(json.id("in a list of lists, a vertex"));
    }
    json.endRecord();
    sink.group(null, Map.of(), members);
  }

  private static void requireList(Json json) throws IOException {
    if (!json.at(START_ARRAY)) {
      throw json.wrongType("in a list of lists, a group", "a list");
    }
  }

  private static String describe(@Nullable Object value) {
    if (value == null || value instanceof Number || value instanceof Boolean) {
      return String.valueOf(value);
    }
    if (value instanceof String text) {
      return Messages.quote(text);
    }
    return value instanceof List ? "a list" : "of another type";
  }
}

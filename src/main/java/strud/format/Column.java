package strud.format;

import strud.runtime.StrudException;

/** A column of a table, as the user names it. */
public sealed interface Column {
  /** From a config value: a name, or a position. */
  static Column of(String key, Object value) {
    if (value instanceof String name && !Cells.id(name).isEmpty()) {
      return new Named(name);
    }
    if ((value instanceof Long || value instanceof Integer)
        && value instanceof Number number
        && number.longValue() >= 1
        && number.longValue() <= Limits.RECORD_VALUES) {
      return new Numbered(number.intValue());
    }
    throw new StrudException(
        key
            + " must be a column's name, or its position counted from 1, but is "
            + Messages.quote(String.valueOf(value))
            + ".");
  }

  /** By its name in the header, in any case. */
  record Named(String name) implements Column {}

  /** By its position, from 1. */
  record Numbered(int position) implements Column {}
}

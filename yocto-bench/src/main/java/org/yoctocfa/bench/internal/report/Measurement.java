package org.yoctocfa.bench.internal.report;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One line of a table: numbers and texts, by the name of their column. */
public final class Measurement {
  private final Map<String, Object> cells = new LinkedHashMap<>();

  public static @Nullable Double ratio(@Nullable Double dividend, @Nullable Double divisor) {
    return dividend == null || divisor == null ? null : (Double) (dividend / divisor);
  }

  /** Sets a cell, unless the value is absent or not finite. */
  public Measurement with(String column, @Nullable Object value) {
    if (value != null && !(value instanceof Double number && !Double.isFinite(number))) {
      cells.put(column, value);
    }
    return this;
  }

  public Measurement withAll(Measurement other) {
    cells.putAll(other.cells);
    return this;
  }

  /** The same, with a prefix to the name of each column. */
  public Measurement withAll(String prefix, Measurement other) {
    other.cells.forEach((column, value) -> cells.put(prefix + column, value));
    return this;
  }

  public @Nullable Object cell(String column) {
    return cells.get(column);
  }

  public Measurement withRatio(String column, String dividend, String divisor) {
    return with(column, ratio(number(dividend), number(divisor)));
  }

  public @Nullable Double number(String column) {
    return cells.get(column) instanceof Number number ? (Double) number.doubleValue() : null;
  }

  Map<String, Object> cells() {
    return cells;
  }
}

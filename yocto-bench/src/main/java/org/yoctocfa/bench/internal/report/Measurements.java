package org.yoctocfa.bench.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.yoctocfa.cli.internal.shell.Table;

/** Rows under a title. Its columns are those that any row has. */
public final class Measurements {
  private final String title;
  private final List<Measurement> rows = new ArrayList<>();

  public Measurements(String title) {
    this.title = title;
  }

  public void add(Measurement row) {
    rows.add(row);
  }

  /** Adds a row with the mean of each of these columns, if every row has a figure in it. */
  public void addGeometricMeans(String... columns) {
    Measurement means = new Measurement();
    for (String column : columns) {
      double logarithms = 0;
      for (Measurement row : rows) {
        Double value = row.number(column);
        logarithms += value == null ? Double.NaN : Math.log(value);
      }
      means.with(column, Math.exp(logarithms / rows.size()));
    }
    if (rows.size() > 1 && !means.cells().isEmpty()) {
      rows.add(new Measurement().with(columns().get(0), "geometric mean").withAll(means));
    }
  }

  String title() {
    return title;
  }

  List<Measurement> rows() {
    return rows;
  }

  /** Markdown, padded so that it reads well in a terminal too. */
  String markdown() {
    List<String> columns = columns();
    Table table = new Table(columns.toArray(String[]::new));
    for (Measurement row : rows) {
      table.row(
          columns.stream()
              .map(column -> text(row.cells().getOrDefault(column, "")))
              .toArray(String[]::new));
      table.alignRight(
          IntStream.range(0, columns.size())
              .filter(i -> row.number(columns.get(i)) != null)
              .toArray());
    }
    return table.markdown();
  }

  /** In the order of the fullest row, since one that failed lacks some. */
  private List<String> columns() {
    return rows.stream()
        .sorted(Comparator.comparingInt(row -> -row.cells().size()))
        .flatMap(row -> row.cells().keySet().stream())
        .distinct()
        .toList();
  }

  public static String text(Object value) {
    if (value instanceof Double number) {
      return number >= 1000
          ? String.valueOf(Math.round(number))
          : String.format(Locale.ROOT, number >= 0.001 ? "%.4g" : "%.4f", number);
    }
    return value.toString().replaceAll("\\p{Cntrl}", " ").replaceAll("[\\\\|<*`]", "\\\\$0");
  }
}

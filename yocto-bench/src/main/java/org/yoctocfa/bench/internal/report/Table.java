package org.yoctocfa.bench.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rows under a title. Its columns are those that any row has. */
public final class Table {
  private final String title;
  private final List<Measurement> rows = new ArrayList<>();

  public Table(String title) {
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
    List<StringBuilder> lines =
        Stream.generate(StringBuilder::new).limit(rows.size() + 2L).toList();
    for (String column : columns()) {
      List<String> cells = new ArrayList<>(List.of(column));
      rows.forEach(row -> cells.add(text(row.cells().getOrDefault(column, ""))));
      int width = Math.max(3, cells.stream().mapToInt(String::length).max().orElse(0));
      boolean numeric = rows.stream().anyMatch(row -> row.number(column) != null);
      cells.add(1, "-".repeat(width - 1) + (numeric ? ":" : "-"));
      for (int i = 0; i < cells.size(); i++) {
        String padding = " ".repeat(width - cells.get(i).length());
        lines.get(i).append("| ").append(numeric ? padding + cells.get(i) : cells.get(i) + padding);
        lines.get(i).append(' ');
      }
    }
    return lines.stream().map(line -> line + "|\n").collect(Collectors.joining());
  }

  private List<String> columns() {
    return rows.stream().flatMap(row -> row.cells().keySet().stream()).distinct().toList();
  }

  private static String text(Object value) {
    if (value instanceof Double number) {
      return number >= 1000
          ? String.valueOf(Math.round(number))
          : String.format(Locale.ROOT, number >= 0.001 ? "%.4g" : "%.4f", number);
    }
    return value.toString().replaceAll("\\p{Cntrl}", " ").replaceAll("[\\\\|<*`]", "\\\\$0");
  }
}

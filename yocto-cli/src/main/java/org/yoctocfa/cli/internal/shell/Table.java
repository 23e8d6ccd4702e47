package org.yoctocfa.cli.internal.shell;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Rows of text in aligned columns. */
public final class Table {
  private final List<List<String>> rows = new ArrayList<>();
  private final BitSet rightAligned = new BitSet();
  private final boolean headed;

  /** A table with these headings; with none, it has no row of headings. */
  public Table(String... headings) {
    headed = headings.length > 0;
    if (headed) {
      row(headings);
    }
  }

  /** Aligns these columns, counted from 0, to the right. */
  public Table alignRight(int... columns) {
    for (int column : columns) {
      rightAligned.set(column);
    }
    return this;
  }

  public void row(String... cells) {
    List<String> row = new ArrayList<>();
    for (String cell : cells) {
      row.add(Style.inert(cell).replace('\n', ' ').replace('\t', ' '));
    }
    rows.add(row);
  }

  public void print(Output out, String indent) {
    List<String> lines = lines(indent);
    for (int index = 0; index < lines.size(); index++) {
      out.line(headed && index == 0 ? out.style().bold(lines.get(index)) : lines.get(index));
    }
  }

  public List<String> lines(String indent) {
    List<String> lines = new ArrayList<>();
    for (List<String> row : padded(0)) {
      lines.add((indent + String.join("  ", row)).stripTrailing());
    }
    return lines;
  }

  /** The table must have headings, and its cells must be Markdown. */
  public String markdown() {
    List<List<String>> padded = padded(3);
    List<String> rule = new ArrayList<>();
    for (String heading : padded.get(0)) {
      rule.add("-".repeat(width(heading) - 1) + (rightAligned.get(rule.size()) ? ":" : "-"));
    }
    padded.add(1, rule);
    StringBuilder text = new StringBuilder();
    for (List<String> row : padded) {
      text.append("| ").append(String.join(" | ", row)).append(" |\n");
    }
    return text.toString();
  }

  private List<List<String>> padded(int narrowest) {
    Map<Integer, Integer> widths = new HashMap<>();
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths.put(
            column, Math.max(widths.getOrDefault(column, narrowest), width(row.get(column))));
      }
    }
    List<List<String>> padded = new ArrayList<>();
    for (List<String> row : rows) {
      List<String> cells = new ArrayList<>();
      for (String cell : row) {
        String padding = " ".repeat(widths.getOrDefault(cells.size(), 0) - width(cell));
        cells.add(rightAligned.get(cells.size()) ? padding + cell : cell + padding);
      }
      padded.add(cells);
    }
    return padded;
  }

  private static int width(String cell) {
    return cell.codePointCount(0, cell.length());
  }
}

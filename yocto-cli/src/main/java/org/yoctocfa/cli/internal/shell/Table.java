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
    Map<Integer, Integer> widths = new HashMap<>();
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths.put(column, Math.max(widths.getOrDefault(column, 0), width(row.get(column))));
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder(indent);
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column);
        String padding = " ".repeat(widths.getOrDefault(column, 0) - width(cell));
        line.append(rightAligned.get(column) ? padding + cell : cell + padding).append("  ");
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }

  private static int width(String cell) {
    return cell.codePointCount(0, cell.length());
  }
}

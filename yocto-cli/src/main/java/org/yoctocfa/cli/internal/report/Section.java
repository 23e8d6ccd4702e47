package org.yoctocfa.cli.internal.report;

import java.util.List;
import java.util.function.Function;
import org.yoctocfa.cli.internal.shell.Output;
import org.yoctocfa.cli.internal.shell.Table;
import org.yoctocfa.cli.internal.text.Words;

/** A table of the text report under its heading, with as many rows as there is room for. */
final class Section<T> {
  private final String heading;
  private final List<T> items;
  private final Function<T, String[]> cells;
  private int shown;

  /** It starts with no row shown, and then takes no room at all. */
  Section(String heading, List<T> items, Function<T, String[]> cells) {
    this.heading = heading;
    this.items = items;
    this.cells = cells;
  }

  /** Shows up to so many rows, as far as the free lines allow, and gives the lines still free. */
  int grow(int rows, int free) {
    int room = free + height(shown);
    for (int more = Math.min(rows, items.size()); more > shown; more--) {
      if (height(more) <= room) {
        shown = more;
      }
    }
    return room - height(shown);
  }

  /** With the blank line, the heading, and the line that counts the rest. */
  private int height(int rows) {
    return rows == 0 ? 0 : 2 + rows + (rows < items.size() ? 1 : 0);
  }

  void print(Output out, int width) {
    if (shown == 0) {
      return;
    }
    Table table = new Table();
    for (T item : items.subList(0, shown)) {
      table.row(cells.apply(item));
    }
    out.line("\n" + out.style().bold(heading));
    for (String line : table.lines("  ")) {
      out.line(Words.clip(line, width));
    }
    if (shown < items.size()) {
      out.line(rest(items.size() - shown, out));
    }
  }

  static String rest(int hidden, Output out) {
    return out.style().faint("  … and " + hidden + " more, which --all shows");
  }
}

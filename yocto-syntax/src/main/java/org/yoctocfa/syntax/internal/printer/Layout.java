package org.yoctocfa.syntax.internal.printer;

import java.util.List;
import java.util.function.Consumer;

/** The text being printed, with its lines and indentation. */
final class Layout {
  /** Deeper blocks are not indented further, so that the text stays linear in the tree. */
  private static final int MAX_INDENT = 40;

  private final StringBuilder text = new StringBuilder();
  private final boolean breaksLines;
  private int depth;

  Layout(boolean breaksLines) {
    this.breaksLines = breaksLines;
  }

  void add(String piece) {
    text.append(piece);
  }

  void newLine() {
    text.append(breaksLines ? "\n" + "  ".repeat(Math.min(depth, MAX_INDENT)) : " ");
  }

  <T> void commaSeparated(List<? extends T> items, Consumer<T> print) {
    for (int i = 0; i < items.size(); i++) {
      add(i == 0 ? "" : ", ");
      print.accept(items.get(i));
    }
  }

  <T> void indented(List<T> items, Consumer<T> print) {
    depth++;
    for (T item : items) {
      newLine();
      print.accept(item);
    }
    depth--;
  }

  <T> void braced(List<T> items, Consumer<T> print) {
    add("{");
    indented(items, print);
    if (!items.isEmpty()) {
      newLine();
    }
    add("}");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}

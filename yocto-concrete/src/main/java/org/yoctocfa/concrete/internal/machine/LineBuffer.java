package org.yoctocfa.concrete.internal.machine;

import java.util.function.Consumer;

/** Gathers text into whole lines, unless their taker can do with parts. */
final class LineBuffer implements TextOutput {
  private final Consumer<String> lines;
  private final StringBuilder unended = new StringBuilder();

  LineBuffer(Consumer<String> lines) {
    this.lines = lines;
  }

  @Override
  public void write(String text) {
    int end = text.lastIndexOf('\n');
    if (lines instanceof TextOutput direct) {
      direct.write(text);
    } else {
      if (end >= 0) {
        accept(text.substring(0, end));
      }
      unended.append(text, end + 1, text.length());
    }
  }

  @Override
  public void accept(String line) {
    String whole = unended.isEmpty() ? line : unended.append(line).toString();
    unended.setLength(0);
    lines.accept(whole);
  }

  /** What is left counts as a line. */
  void finish() {
    if (!unended.isEmpty()) {
      accept("");
    }
  }
}

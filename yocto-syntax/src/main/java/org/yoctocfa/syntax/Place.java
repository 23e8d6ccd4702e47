package org.yoctocfa.syntax;

/** A stretch of a source, from {@code start} up to {@code end}, in UTF-16 offsets. */
public record Place(Source source, int start, int end) {
  /** The line of the start, counted from 1. */
  public int line() {
    return source.line(start);
  }

  /** The column of the start, counted from 1. */
  public int column() {
    return start - source.lineStart(line()) + 1;
  }

  /** The text that this place covers. */
  public String text() {
    return source.text().substring(start, end);
  }

  /** Two lines: the source line, trimmed if it is long, and a caret under the start. */
  public String excerpt() {
    return Excerpt.of(source.text(), source.lineStart(line()), start);
  }

  /** {@code FILE:LINE:COLUMN}. */
  @Override
  public String toString() {
    return source.name() + ":" + line() + ":" + column();
  }
}

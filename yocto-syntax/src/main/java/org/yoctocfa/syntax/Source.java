package org.yoctocfa.syntax;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The text of one file, with the name that messages call it by. */
public final class Source {
  private final String name;
  private final String text;
  private final @Nullable Path path;
  private volatile int @Nullable [] lineStarts;

  private Source(String name, String text, @Nullable Path path) {
    this.name = name;
    this.text = text;
    this.path = path;
  }

  /** Text that comes from no file. It requires modules from the current folder. */
  public static Source of(String name, String text) {
    return new Source(name, text, null);
  }

  /** Reads a file; throws {@link SourceException} if it cannot be read. */
  public static Source read(Path path) {
    try {
      return new Source(path.toString(), java.nio.file.Files.readString(path), path);
    } catch (java.io.IOException e) {
      throw new SourceException(path + ": cannot be read");
    }
  }

  /** What messages call this source. */
  public String name() {
    return name;
  }

  /** The whole text. */
  public String text() {
    return text;
  }

  /** The file that the text was read from, if any. */
  public Optional<Path> path() {
    return Optional.ofNullable(path);
  }

  /** The line, counted from 1, that holds a UTF-16 offset. */
  int line(int offset) {
    int found = Arrays.binarySearch(lineStarts(), offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  int lineStart(int line) {
    return lineStarts()[line - 1];
  }

  private int[] lineStarts() {
    int[] starts = lineStarts;
    if (starts == null) {
      starts = new int[16];
      int count = 1;
      for (int i = 0; i < text.length(); i++) {
        if (endsLine(text.charAt(i)) && !text.startsWith("\r\n", i)) {
          if (count == starts.length) {
            starts = Arrays.copyOf(starts, 2 * count);
          }
          starts[count++] = i + 1;
        }
      }
      starts = Arrays.copyOf(starts, count);
      lineStarts = starts;
    }
    return starts;
  }

  static boolean endsLine(char c) {
    return c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029;
  }

  @Override
  public String toString() {
    return name;
  }
}

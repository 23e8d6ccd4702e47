package org.yoctocfa.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.Characters;
import org.yoctocfa.syntax.internal.modules.FolderEntry;

/**
 * The text of one file, with the name that messages call it by. Two are equal if they have the same
 * text and the same name, or were read with that text from the same file.
 */
public final class Source {
  private static final int MAX_MEGABYTES = 64;
  private static final int HASHED_LENGTH = 4096;

  private final String name;
  private final String text;
  private final @Nullable Path path;
  private final List<String> warnings;
  private volatile int @Nullable [] lineStarts;

  private Source(String name, String text, @Nullable Path path, List<String> warnings) {
    this.name = name;
    this.text = text;
    this.path = path;
    this.warnings = warnings;
  }

  /** Text that comes from no file. It requires modules from the current folder. */
  public static Source of(String name, String text) {
    return new Source(name, text, null, List.of());
  }

  /**
   * Reads a file of up to 64 MB in UTF-8, UTF-16 or, with a warning, Windows-1252. A folder with a
   * {@code package.json} stands for its entry file.
   *
   * @throws SourceException if there is no such text to read
   */
  public static Source read(Path path) {
    Path file = Files.isDirectory(path) ? FolderEntry.of(path) : path;
    try (InputStream in = Files.newInputStream(file)) {
      return read(file.toString(), in, file);
    } catch (IOException e) {
      throw unreadable(file.toString(), e);
    }
  }

  /**
   * Reads a stream to its end, as if it were a file in the current folder, and leaves it open.
   *
   * @throws SourceException if there is no text to read
   */
  public static Source read(String name, InputStream in) {
    try {
      return read(name, in, null);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  private static Source read(String name, InputStream in, @Nullable Path path) throws IOException {
    int limit = MAX_MEGABYTES << 20;
    byte[] bytes = in.readNBytes(limit + 1);
    if (bytes.length > limit) {
      throw new SourceException(name + ": is too large; the limit is " + MAX_MEGABYTES + " MB");
    }
    Encoding.Decoded decoded = Encoding.decode(name, bytes);
    return new Source(name, decoded.text(), path, decoded.warnings());
  }

  private static SourceException unreadable(String name, IOException e) {
    if (e instanceof NoSuchFileException) {
      return new SourceException(name + ": no such file");
    }
    if (e instanceof AccessDeniedException) {
      return new SourceException(name + ": permission denied");
    }
    String reason = e instanceof FileSystemException refusal ? refusal.getReason() : e.getMessage();
    return new SourceException(name + ": cannot be read: " + reason);
  }

  /** The same text and file under another name, and so another source. */
  public Source named(String other) {
    return new Source(other, text, path, warnings);
  }

  /** What the user should know of how the text was read. Each line names the file. */
  public List<String> warnings() {
    return warnings;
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
        if (Characters.endsLine(text.charAt(i)) && !text.startsWith("\r\n", i)) {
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

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Source source
            && hashCode() == source.hashCode()
            && identity().equals(source.identity())
            && text.equals(source.text));
  }

  private String identity() {
    return path != null && name.equals(path.toString())
        ? path.toAbsolutePath().normalize().toString()
        : name;
  }

  @Override
  public int hashCode() {
    // To hash a long text would be felt at start-up, and its length tells most sources apart.
    return text.length() > HASHED_LENGTH ? text.length() : text.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}

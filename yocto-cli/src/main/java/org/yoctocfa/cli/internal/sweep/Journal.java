package org.yoctocfa.cli.internal.sweep;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.yoctocfa.cli.internal.shell.Destination;
import org.yoctocfa.cli.internal.shell.Exit;
import org.yoctocfa.cli.internal.shell.Stop;
import org.yoctocfa.cli.internal.text.Json;

/**
 * {@code --results FILE}: rows in JSON Lines, appended as they come. A process may be killed in the
 * middle of a line, so a row counts only once its line has ended. Shards may share one file.
 */
public final class Journal {
  private static final String ROW_START = "{\"program\":";

  private final Path path;
  private final Map<List<String>, Row> rows = new HashMap<>();

  /** Creates the file, or reads the rows that it has. */
  public Journal(Path path) {
    this.path = path;
    update(
        channel ->
            parse(path, Channels.newInputStream(channel).readAllBytes())
                .forEach(row -> rows.put(row.cell().key(), row)));
  }

  /** The rows of several files in the order of the sweep. Of two for one cell, the later counts. */
  public static List<Row> merge(List<Path> paths) {
    Map<List<String>, Row> rows = new LinkedHashMap<>();
    for (Path path : paths) {
      try {
        parse(path, Files.readAllBytes(path)).forEach(row -> rows.put(row.cell().key(), row));
      } catch (IOException e) {
        throw Stop.refused("cannot read " + path + ": " + Destination.reason(e));
      }
    }
    return rows.values().stream()
        .sorted(Comparator.comparingLong(row -> row.cell().number()))
        .toList();
  }

  Optional<Row> find(Cell cell) {
    return Optional.ofNullable(rows.get(cell.key()));
  }

  void append(Row row) {
    update(
        channel -> {
          long end = channel.size();
          while (end > 0 && byteAt(channel, end - 1) != '\n') {
            end--;
          }
          channel.truncate(end).position(end);
          Channels.newOutputStream(channel)
              .write((Json.line(row.fields()) + "\n").getBytes(StandardCharsets.UTF_8));
          channel.force(false);
        });
  }

  private static byte byteAt(FileChannel channel, long position) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(1);
    channel.read(buffer, position);
    return buffer.get(0);
  }

  private interface Update {
    void apply(FileChannel channel) throws IOException;
  }

  private void update(Update update) {
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw Stop.refused("cannot keep results in " + path + ": it is not a regular file");
    }
    try (FileChannel channel =
        FileChannel.open(
            path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
      try {
        channel.lock(); // Closing the channel releases it.
      } catch (IOException unsupported) {
        // Some clusters' file systems have no locks. There each shard needs a file of its own.
      }
      update.apply(channel);
    } catch (IOException e) {
      throw Stop.refused("cannot keep results in " + path + ": " + Destination.reason(e));
    }
  }

  private static List<Row> parse(Path path, byte[] bytes) {
    String[] lines = new String(bytes, StandardCharsets.UTF_8).split("\n", -1);
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < lines.length - 1; i++) {
      try {
        if (!lines[i].isBlank()) {
          rows.add(Row.of(Json.readFlat(lines[i])));
        }
      } catch (IOException | IllegalArgumentException e) {
        throw notARow(path, i + 1);
      }
    }
    String unfinished = lines[lines.length - 1];
    if (!unfinished.startsWith(ROW_START) && !ROW_START.startsWith(unfinished)) {
      throw notARow(path, lines.length);
    }
    return rows;
  }

  private static Stop notARow(Path path, int line) {
    return new Stop(Exit.REFUSED, path + ":" + line + ":1: not a row of 'yocto compare --results'");
  }
}

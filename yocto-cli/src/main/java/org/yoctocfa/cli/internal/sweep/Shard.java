package org.yoctocfa.cli.internal.sweep;

import com.google.common.hash.Hashing;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One of {@code count} shares of a sweep, counted from 1. */
public record Shard(int index, int count) {

  private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  /** Reads {@code I/N}. */
  public static Optional<Shard> parse(String text) {
    Matcher parts = FORM.matcher(text);
    return Optional.of(parts)
        .filter(Matcher::matches)
        .map(found -> new Shard(Integer.parseInt(found.group(1)), Integer.parseInt(found.group(2))))
        .filter(shard -> 1 <= shard.index && shard.index <= shard.count);
  }

  /** Depends on the cell's names alone, so adding or reordering programs moves no other cell. */
  boolean holds(Cell cell) {
    long hash =
        Hashing.sha256().hashUnencodedChars(cell.program() + "\0" + cell.configuration()).asLong();
    return Math.floorMod(hash, count) == index - 1;
  }
}

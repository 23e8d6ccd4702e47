package org.yoctocfa.bench.internal.calls;

import java.nio.file.Path;

/** A stretch of a file, in UTF-16 offsets. The path has no links in it. */
public record Span(Path file, int start, int end) {
  boolean contains(Span other) {
    return start <= other.start && other.end <= end && file.equals(other.file);
  }
}

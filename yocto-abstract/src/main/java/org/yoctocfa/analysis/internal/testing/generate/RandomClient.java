package org.yoctocfa.analysis.internal.testing.generate;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.yoctocfa.analysis.HostFunction;

/**
 * The global function {@code unknown}. To an analysis it is unknown code. In a run it reads,
 * writes, deletes, calls and constructs what it is handed, at once and in later calls and jobs. The
 * numbers that it is handed seed its choices, so a program always runs the same way.
 */
public final class RandomClient {
  private RandomClient() {}

  public static HostFunction load() {
    try (InputStream in =
        Objects.requireNonNull(RandomClient.class.getResourceAsStream("client.js"))) {
      return HostFunction.of("unknown", new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

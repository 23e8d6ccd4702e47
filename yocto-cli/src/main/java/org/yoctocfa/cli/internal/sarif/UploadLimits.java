package org.yoctocfa.cli.internal.sarif;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.zip.Deflater;
import org.yoctocfa.cli.internal.text.Json;

/** GitHub rejects a whole log that has over 25,000 results, or over 10 MB once it is compressed. */
final class UploadLimits {
  private static final int MOST_RESULTS = 25_000;

  /** What is left over is for the indentation, the rules and the notifications. */
  private static final long MOST_COMPRESSED_BYTES = 8_000_000;

  private UploadLimits() {}

  /** The results for as many of the first findings as a log can hold. */
  static <T> List<Object> resultsThatFit(List<T> findings, Function<T, Object> toResult) {
    List<Object> results = new ArrayList<>();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    byte[] discarded = new byte[1 << 14];
    try {
      for (T finding : findings.subList(0, Math.min(findings.size(), MOST_RESULTS))) {
        Object result = toResult.apply(finding);
        deflater.setInput(Json.line(result).getBytes(StandardCharsets.UTF_8));
        while (!deflater.needsInput()) {
          deflater.deflate(discarded);
        }
        if (deflater.getBytesWritten() > MOST_COMPRESSED_BYTES) {
          break;
        }
        results.add(result);
      }
    } finally {
      deflater.end();
    }
    return results;
  }
}

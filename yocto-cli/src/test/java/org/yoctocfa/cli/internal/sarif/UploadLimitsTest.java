package org.yoctocfa.cli.internal.sarif;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Base64;
import java.util.Collections;
import java.util.Random;
import org.junit.jupiter.api.Test;

class UploadLimitsTest {
  @Test
  void resultsStopBeforeTenMegabytesThatCannotBeCompressed() {
    Random random = new Random(1);
    int kept =
        UploadLimits.resultsThatFit(
                Collections.nCopies(120, new byte[100_000]),
                bytes -> {
                  random.nextBytes(bytes);
                  return Base64.getEncoder().encodeToString(bytes);
                })
            .size();
    assertTrue(70 < kept && kept < 100, kept + " results");
  }
}

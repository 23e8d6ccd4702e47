package org.yoctocfa.bench.internal.peers;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yoctocfa.analysis.internal.Heuristic;
import org.yoctocfa.analysis.internal.assembly.Switches;
import org.yoctocfa.bench.internal.report.Measurement;
import org.yoctocfa.bench.internal.settings.BenchException;
import org.yoctocfa.bench.internal.settings.Configurations;

class AppsTest {
  private static final Path APPS = Path.of("apps");

  @Test
  void appsAreChosenByName() throws IOException {
    assertEquals(28, Apps.choose(APPS, List.of()).size());
    assertEquals(
        List.of(APPS.resolve("qs.js"), APPS.resolve("zod.mjs")),
        Apps.choose(APPS, List.of("zod", "qs")));
    String refusal =
        assertThrows(BenchException.class, () -> Apps.choose(APPS, List.of("zed"))).getMessage();
    assertTrue(refusal.startsWith("there is no app zed; there are async, chalk"), refusal);
  }

  @Test
  void eachVariantLacksJustOneHeuristicOfPrecise() {
    List<Set<Heuristic>> variants =
        Apps.variants().values().stream()
            .map(variant -> Configurations.analyzer(variant, "").configuration().heuristics())
            .map(changes -> Switches.apply(Heuristic.defaults(), changes))
            .distinct()
            .toList();
    Set<Heuristic> all = variants.get(0);
    assertEquals(all.size() + 1, variants.size());
    for (Set<Heuristic> fewer : variants.subList(1, variants.size())) {
      assertTrue(all.containsAll(fewer) && fewer.size() == all.size() - 1, fewer::toString);
    }
  }

  @Test
  void anAppThatDidNotEndIsCountedButNotAveraged() {
    Measurement stopped = new Measurement().with(Contest.SECONDS, "over 60 s");
    Measurement sum =
        Apps.summary(List.of(app(2), app(8), stopped), List.of(app(1), stopped, app(1)));
    assertEquals("2 of 3", sum.cell("ended"));
    assertEquals(4, sum.number(Contest.RATIO), 1e-9);
    assertEquals(2, sum.number("× claimed"), 1e-9);
  }

  private static Measurement app(double ratio) {
    return new Measurement().with(Contest.RATIO, ratio).with(Contest.SECONDS, 1.0);
  }

  @ParameterizedTest
  @CsvSource({"v20.20.2, too old", "v22.14.0, too old", "Python 3, is not Node"})
  void aWrongNodeIsRefusedWithAdvice(String version, String reason) {
    String refusal =
        assertThrows(BenchException.class, () -> NodeRuntime.requireRecent("node", version))
            .getMessage();
    assertTrue(refusal.contains(reason) && refusal.contains("-Dbench.node"), refusal);
    assertDoesNotThrow(() -> NodeRuntime.requireRecent("node", "v24.0.0"));
  }
}

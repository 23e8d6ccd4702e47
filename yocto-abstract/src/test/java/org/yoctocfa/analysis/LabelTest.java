package org.yoctocfa.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.yoctocfa.syntax.Program;

class LabelTest {
  private record Mark(
      String name, List<String> addedBy, List<String> removedBy, List<String> watchedAt)
      implements Label {}

  private static final Configuration TWO =
      Configuration.defaults()
          .withLabel(new Mark("timed", List.of("Date.now"), List.of("round"), List.of("show")))
          .withLabel(new Mark("random", List.of("Math.random"), List.of(), List.of()));

  private static final Result RESULT =
      Analyzer.of(TWO)
          .analyze(
              Program.parse(
                  """
          function round(x) { return x; } function show() {}
          const now = Date.now(), both = now + Math.random(), rounded = round(both), box = { now };
          show(rounded, box);
          """));

  @Test
  void labelsTravelAndAreRemovedApart() {
    assertEquals(Set.of("timed"), RESULT.variable("now").value().labels());
    assertEquals(Set.of("random", "timed"), RESULT.variable("both").value().labels());
    assertEquals(Set.of("random"), RESULT.variable("rounded").value().labels());
  }

  @Test
  void anObjectHoldsALabelWithoutHavingIt() {
    assertEquals(Set.of(), RESULT.variable("box").value().labels());
    assertEquals(
        Set.of("timed"), RESULT.variable("box").value().objects().get(0).property("now").labels());
    assertEquals(
        List.of(1), RESULT.arrivals("timed").stream().map(Label.Arrival::argument).toList());
  }

  @Test
  void aNameIsNeededOnceAndOnlyOnce() {
    assertThrows(NoSuchElementException.class, () -> RESULT.arrivals("other"));
    assertThrows(
        PluginException.class,
        () -> TWO.withLabel(new Mark("timed", List.of(), List.of(), List.of())));
  }
}

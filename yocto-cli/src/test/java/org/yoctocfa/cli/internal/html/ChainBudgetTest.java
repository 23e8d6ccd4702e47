package org.yoctocfa.cli.internal.html;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.yoctocfa.analysis.Analyzer;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Source;

class ChainBudgetTest {
  private final Result result =
      Analyzer.of(Configuration.defaults())
          .explaining()
          .analyze(
              Program.parse(
                  Source.of("test", "const id = (x) => x; id({}); id([]); id(null);"),
                  Language.JS));
  private final Place place = result.variable("x").place();

  @Test
  void aPlaceGetsItsShareOfTheChains() {
    assertEquals(3, new ChainBudget(result, 1, 100, 1000).take(place).chains().size());
    assertEquals(2, new ChainBudget(result, 1, 4, 1000).take(place).chains().size());
  }

  @Test
  void theSearchStopsWhenItsEffortIsSpent() {
    ChainBudget budget = new ChainBudget(result, 2, 100, 1);
    ChainBudget.Share first = budget.take(place);
    assertEquals(3, first.total());
    assertEquals(1, first.chains().size());
    assertEquals(ChainBudget.UNKNOWN, budget.take(place).total());
  }
}

package org.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.yoctocfa.analysis.AbstractObject;
import org.yoctocfa.analysis.Analyzer;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.analysis.kit.Check;
import org.yoctocfa.analysis.kit.Soundness;
import org.yoctocfa.concrete.RunListener;
import org.yoctocfa.concrete.RunValue;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Program;

class EscapeTest {
  @Test
  void objectsEscapeByResultsArgumentsVariablesAndExceptions() {
    Program program =
        Program.parse(
            """
            let last;
            function f(box) {
              const scratch = [0, [1]];
              box.item = [2];
              last = [3];
              if (Math.random() < 0.5) throw [4];
              return [5];
            }
            f({});
            """);
    Result result = Analyzer.of(Configuration.defaults()).analyze(program);
    Result.Function f = result.function("f");
    assertEquals(List.of("[0, [1]]", "[1]"), sites(Escape.local(result, f)));
    assertEquals(List.of("[2]", "[3]", "[4]", "[5]"), sites(Escape.escaping(result, f)));
  }

  private static List<String> sites(Set<AbstractObject> objects) {
    return objects.stream().map(object -> object.site().orElseThrow().text()).sorted().toList();
  }

  @Test
  void whatARunUsesAfterItsCallHasEndedEscapes() {
    Soundness.of(Configuration.defaults())
        .withCheck("escape", EscapeTest::watch)
        .checkRandom(Language.JS, 300, 1)
        .assertPassed();
  }

  private static RunListener watch(Result result, Check.Judge judge) {
    Map<Place, Set<AbstractObject>> escaping = new HashMap<>();
    result.functions().forEach(f -> escaping.put(f.place(), Escape.escaping(result, f)));
    return new RunListener() {
      @Override
      public void evaluated(Place place, RunValue value) {
        Call maker = value.madeIn().orElse(null);
        if (maker != null && maker.hasEnded()) {
          Set<AbstractObject> claimed = escaping.get(maker.function());
          judge.require(claimed.stream().anyMatch(one -> one.covers(value)), place, value, claimed);
        }
      }
    };
  }
}

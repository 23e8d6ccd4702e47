package org.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.yoctocfa.analysis.Analyzer;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.analysis.kit.Check;
import org.yoctocfa.analysis.kit.Soundness;
import org.yoctocfa.concrete.RunListener;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Program;

class PurityTest {
  @Test
  void aFunctionMayChangeWhatItHasMade() {
    Program program =
        Program.parse(
            """
            let calls = 0;
            const square = x => x * x;
            function squares(list) { const all = []; for (const x of list) all.push(square(x)); return all; }
            function counted(x) { calls++; return square(x); }
            function clear(list) { list.length = 0; }
            function show(x) { console.log(x); }
            const numbers = [1, 2, 3];
            show(squares(numbers).length + counted(2)); clear(numbers);
            """);
    Result result = Analyzer.of(Configuration.defaults()).analyze(program);
    assertEquals(
        List.of("square", "squares"),
        Purity.pureFunctions(result).stream().map(Result.Function::name).toList());
  }

  @Test
  void noRunShowsAPureFunctionChangingSomethingOlder() {
    Soundness.of(Configuration.defaults())
        .withCheck("purity", PurityTest::watch)
        .checkRandom(Language.JS, 300, 1)
        .assertPassed();
  }

  private static RunListener watch(Result result, Check.Judge judge) {
    Set<Place> pure =
        Purity.pureFunctions(result).stream()
            .map(Result.Function::place)
            .collect(Collectors.toSet());
    return new RunListener() {
      @Override
      public void wrote(Access write) {
        for (var call = write.call(); call.isPresent(); call = call.get().caller()) {
          if (pure.contains(call.get().function())) {
            judge.require(call.get().made(write.object()), write.place(), "an old object", "pure");
          }
        }
      }
    };
  }
}

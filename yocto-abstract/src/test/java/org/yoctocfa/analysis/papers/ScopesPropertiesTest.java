package org.yoctocfa.analysis.papers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.StatisticsReport;
import org.yoctocfa.analysis.Checked;
import org.yoctocfa.analysis.kit.Programs;
import org.yoctocfa.concrete.JavaScript;
import org.yoctocfa.concrete.Outcome;
import org.yoctocfa.concrete.scopes.Scoping;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;

@StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
class ScopesPropertiesTest {
  @Provide
  Arbitrary<Program> commonPrograms() {
    return Programs.of(Language.SCOPES);
  }

  @Property(tries = 150, seed = "1")
  void lexicalAgreesWithTheJavaScriptMachine(@ForAll("commonPrograms") Program program) {
    Behaviour lexical = Behaviour.of(Scoping.LEXICAL, program);
    if (!Checked.atLeast(130, "runs that end", !lexical.stopped())) {
      return;
    }
    Outcome outcome = JavaScript.MACHINE.run(Program.parse(program.source(), Language.JS));
    assertEquals(lexical.ending(), assertInstanceOf(Outcome.Value.class, outcome).text());
  }
}

package org.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.yoctocfa.analysis.Analyzer;
import org.yoctocfa.analysis.Catalog;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.analysis.kit.LatticeLaws;
import org.yoctocfa.analysis.kit.Soundness;
import org.yoctocfa.syntax.Program;

class ExtensionTest {
  private final Configuration configuration =
      Configuration.defaults().withContext(new CallerPolicy()).withNumbers(new Parity());

  @Test
  void parityObeysTheLaws() {
    LatticeLaws.assertLawful(new Parity());
  }

  @Test
  void theAnalysisIsSound() {
    Soundness.assertSound(configuration);
  }

  @Test
  void thePolicyTellsCallersApart() {
    Program program =
        Program.parse("const id = x => x, f = () => id(1), g = () => id(2); f(); const y = g();");
    assertEquals("even", Analyzer.of(configuration).analyze(program).variable("y").value().text());
  }

  @Test
  void allPartsAreFoundAsServices() {
    Catalog catalog = Catalog.load(List.of(Path.of("target/classes")));
    Analyzer analyzer =
        Analyzer.of(catalog.configure(Map.of("context", "caller", "numbers", "parity")));
    Result result = analyzer.analyze(Program.read(Path.of("demo.js")));
    assertEquals("last may be odd | \"none\"", result.findings().get(0).message());
  }
}

package org.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yoctocfa.analysis.Analyzer;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.analysis.kit.Soundness;
import org.yoctocfa.concrete.JavaScript;
import org.yoctocfa.concrete.RunListener;
import org.yoctocfa.concrete.RunValue;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Program;

class SensorModuleTest {
  private static final String PACKAGE =
      """
      let reads = 0;
      exports.serial = () => 'S-17';
      exports.read = done =>
        setTimeout(() => (reads++ % 2 ? done(new Error('busy')) : done(null, { celsius: 21.5 })), 5);
      """;

  private static final String CLIENT =
      """
      const sensor = require('sensor');
      const report = (error, reading) => (error ? error.message : reading.celsius);
      sensor.read(report);
      sensor.read(report);
      sensor.serial();
      """;

  private final Configuration modelled =
      Configuration.defaults().withHostModule(new SensorModule());

  /** The run uses the package itself and the analysis its model, so this tests that it is true. */
  @Test
  void theModelCoversWhatThePackageDoes(@TempDir Path folder) throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("node_modules")).resolve("sensor.js"), PACKAGE);
    Program program = Program.read(Files.writeString(folder.resolve("main.js"), CLIENT));
    Result result = Analyzer.of(modelled).analyze(program);
    List<Object> seen = new ArrayList<>();
    RunListener listener =
        new RunListener() {
          @Override
          public void evaluated(Place place, RunValue value) {
            if (place.source().equals(program.source()) && !value.isObject()) {
              assertTrue(result.valueAt(place).covers(value), place + " gives " + value);
              value.primitive().ifPresent(seen::add);
            }
          }
        };
    JavaScript.watchedBy(listener).run(program);
    assertTrue(seen.containsAll(List.of("S-17", "busy", 21.5)), seen.toString());
    assertEquals(List.of(), result.unmodelled());
  }

  @Test
  void theAnalysisCoversRunsOfTheModel() {
    Soundness.Report report = Soundness.of(modelled).checkRandom(Language.JS, 50, 1).assertPassed();
    assertEquals(List.of(), report.unexercised());
  }
}

package org.yoctocfa.bench.internal.programs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.bench.internal.measure.CallEdges;
import org.yoctocfa.bench.internal.settings.Configurations;
import org.yoctocfa.concrete.JavaScript;
import org.yoctocfa.concrete.RunOptions;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;

class BenchProgramsTest {
  @ParameterizedTest
  @CsvSource({
    "eta, true false",
    "blur, true",
    "kcfa2, false",
    "kcfa3, false",
    "mj09, 1 2",
    "loop2, 550",
    "sat, true",
    "church, true",
    "worst-case:5, false",
    "tinyqueue, 0 23 46 19 42 5",
    "minimist, 4 false dist fast build extra",
    "deepmerge, 80 a b 2",
    "copies:2:mj09, 1 2 / 1 2"
  })
  void eachProgramRunsAsInRhino(String name, String expected) {
    Program program = BenchPrograms.parse(name);
    List<String> ours = new ArrayList<>();
    JavaScript.MACHINE.run(program, RunOptions.defaults(Language.JS).withOutput(ours::add));
    List<String> theirs = new ArrayList<>();
    Rhino.run(name, program.source().text(), theirs::add);
    assertEquals(expected, String.join(" / ", ours));
    assertEquals(ours, theirs);
  }

  @ParameterizedTest
  @FieldSource("org.yoctocfa.bench.internal.programs.BenchPrograms#CLASSIC")
  void theAnalysisCoversEachClassic(String name) {
    Program program = BenchPrograms.parse(name);
    Result result = Configurations.analyzer("0cfa", "").analyze(program);
    CallEdges.Precision precision = CallEdges.claimedBy(result).against(CallEdges.seenIn(program));
    assertTrue(precision.seen() > 0);
    assertEquals(0, precision.missed());
  }

  @Test
  void theWorstCaseExplodesOnlyUnderLinkedClosures() {
    assertTrue(states("1cfa", 10) > 32 * states("1cfa", 5));
    assertTrue(states("1cfa+merge=48", 10) < states("1cfa", 10));
    assertTrue(states("mcfa", 10) < 3 * states("mcfa", 5));
  }

  @Test
  void groupsAndFoldersStandForTheirPrograms(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("b.js"), "2");
    Files.writeString(folder.resolve("a.js"), "1");
    Files.writeString(folder.resolve("notes.txt"), "no program");
    List<String> names = BenchPrograms.expand(List.of("libraries", folder.toString()));
    assertEquals(
        List.of("deepmerge", "minimist", "tinyqueue", "a", "b"),
        names.stream().map(BenchPrograms::label).toList());
  }

  private static long states(String configuration, int variables) {
    Program program = BenchPrograms.parse("worst-case:" + variables);
    return Configurations.analyzer(configuration, "").analyze(program).statistics().get("states");
  }
}

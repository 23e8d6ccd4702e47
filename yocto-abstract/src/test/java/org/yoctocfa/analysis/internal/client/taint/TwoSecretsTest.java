package org.yoctocfa.analysis.internal.client.taint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.yoctocfa.analysis.Analyzer;
import org.yoctocfa.analysis.Catalog;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.analysis.internal.testing.generate.RandomConfigurations;
import org.yoctocfa.concrete.JavaScript;
import org.yoctocfa.concrete.RunOptions;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.internal.DeepStack;

/**
 * Runs random programs with two secrets. A sink that gets different values must be reported. The
 * properties {@code taint.programs} and {@code taint.seed} make a longer campaign.
 */
class TwoSecretsTest {
  private static final List<String> SECRETS = List.of("secret", "Another1");
  private static final List<String> PRESETS = List.of("0cfa", "1cfa", "mcfa", "precise");
  private static final Taint TAINT =
      Taint.of(Source.of("rules", "{\"sources\": [\"source\"], \"sinks\": [\"sink\"]}"));

  @Test
  void noFlowOfDataIsMissed() throws IOException {
    FlowPrograms generator = new FlowPrograms();
    // One deep stack for all programs, or each parse would start a thread.
    DeepStack.run(() -> campaign(generator));
  }

  private static void campaign(FlowPrograms generator) {
    int programs = Integer.getInteger("taint.programs", 40);
    int first = Integer.getInteger("taint.seed", 0);
    List<String> misses = new ArrayList<>();
    int leaks = 0;
    int clean = 0;
    int spurious = 0;
    int unfinished = 0;
    for (int seed = first;
        seed < first + programs + unfinished && unfinished <= programs && misses.size() < 10;
        seed++) {
      if (seed > first && (seed - first) % 1000 == 0) {
        System.out.printf(
            "%d analyzed, %d leaks, %d missed%n", seed - first - unfinished, leaks, misses.size());
      }
      Random random = new Random(seed * 0x9E37_79B9_7F4A_7C15L);
      String program = generator.program(random);
      Map<Integer, String> one = run(program, SECRETS.get(0));
      Map<Integer, String> other = run(program, SECRETS.get(1));
      one.keySet().retainAll(other.keySet());
      Configuration configuration = configuration(random);
      Result result = analyze(program, configuration, random.nextBoolean());
      if (!result.complete()) {
        unfinished++;
        continue;
      }
      Set<Integer> reported = new HashSet<>();
      result.findings().stream()
          .filter(finding -> finding.rule().equals("tainted-flow"))
          .forEach(finding -> reported.add(finding.place().line()));
      for (int line : one.keySet()) {
        boolean leak = !one.get(line).equals(other.get(line));
        leaks += leak ? 1 : 0;
        clean += leak ? 0 : 1;
        spurious += !leak && reported.contains(line) ? 1 : 0;
        if (leak && !reported.contains(line)) {
          misses.add("seed " + seed + ", line " + line + ", " + configuration + "\n" + program);
          System.out.println("missed: " + misses.get(misses.size() - 1));
        }
      }
    }
    String summary =
        "%d leaks, %d clean sinks, %d of them reported, %d analyses cut short"
            .formatted(leaks, clean, spurious, unfinished);
    if (System.getProperty("taint.programs") != null) {
      System.out.println(summary);
    }
    assertEquals("", String.join("\n", misses));
    assertTrue(leaks > programs / 2 && spurious < clean / 2 && unfinished <= programs / 5, summary);
  }

  private static Configuration configuration(Random random) {
    return random.nextInt(5) == 0
        ? new RandomConfigurations(Catalog.standard(), Map.of()).draw(random)
        : Configuration.preset(PRESETS.get(random.nextInt(PRESETS.size())));
  }

  private static Result analyze(String program, Configuration configuration, boolean known) {
    String secret =
        known
            ? "Math.random() < 0.5 ? '" + String.join("' : '", SECRETS) + "'"
            : "String(process.argv[2])";
    long[] checks = {0};
    return Analyzer.of(TAINT.addTo(configuration))
        .withCancellation(() -> ++checks[0] > 100)
        .analyze(
            Program.parse(
                program + "function source() { return " + secret + "; } function sink() {}"));
  }

  /** What the sink on each line gets. */
  private static Map<Integer, String> run(String program, String secret) {
    String text =
        program
            + "function source() { return '"
            + secret
            + "'; } function sink(line, value) { console.log(line, value); }";
    Map<Integer, String> shown = new HashMap<>();
    int[] line = {0};
    JavaScript.MACHINE.run(
        Program.parse(text),
        RunOptions.defaults(Language.JS)
            .withOutput(
                printed -> {
                  line[0] = printed.matches("(?s)\\d .*") ? printed.charAt(0) - '0' : line[0];
                  shown.merge(line[0], printed, String::concat);
                }));
    return shown;
  }
}

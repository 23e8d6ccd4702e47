package org.yoctocfa.analysis.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yoctocfa.analysis.AbstractValue;
import org.yoctocfa.analysis.Analyzer;
import org.yoctocfa.analysis.Checked;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.Garbage;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.analysis.Store;
import org.yoctocfa.analysis.internal.Heuristic;
import org.yoctocfa.analysis.internal.testing.check.Budget;
import org.yoctocfa.analysis.internal.testing.check.Checker;
import org.yoctocfa.analysis.internal.testing.check.Verdict;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.internal.modules.ParsedProgram;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Trees;

@StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
class SoundnessPropertiesTest {
  private static final List<Object> PROBES =
      List.of(0.0, -0.0, 1.0, 2.0, -1.0, 0.5, Double.NaN, "", "a", "ab", "1", true, false);

  @Provide
  Arbitrary<Program> js() {
    return Programs.of(Language.JS);
  }

  @Provide
  Arbitrary<Program> scripts() {
    return js().filter(
            program ->
                !Pattern.compile("\\b(import|export|await)\\b")
                    .matcher(program.source().text())
                    .find());
  }

  @Provide
  Arbitrary<Program> small() {
    return Arbitraries.oneOf(Programs.of(Language.YOCTO), Programs.of(Language.JAVASCRIPTY));
  }

  @Provide
  Arbitrary<Configuration> configurations() {
    return Programs.configurations();
  }

  @Property(tries = 330, seed = "1")
  void everyConfigurationCoversJavaScript(
      @ForAll("js") Program program, @ForAll("configurations") Configuration configuration) {
    Checked.atLeast(270, "whole runs", covers(configuration, program));
  }

  @Property(tries = 100, seed = "2")
  void everyConfigurationCoversTheSmallLanguages(
      @ForAll("small") Program program, @ForAll("configurations") Configuration configuration) {
    Checked.atLeast(80, "whole runs", covers(configuration, program));
  }

  /** Generated programs are small. For most to merge, the limit is 1 and each is made of two. */
  @Property(tries = 100, seed = "5")
  void mergingKeepsTheAnalysisSound(
      @ForAll("scripts") Program first,
      @ForAll("scripts") Program second,
      @ForAll("configurations") Configuration drawn) {
    String part = "try { (function () {\n%s\n})(); } catch {}\n";
    Program program =
        Program.parse(
            part.formatted(first.source().text()) + part.formatted(second.source().text()));
    Configuration configuration =
        drawn
            .withStore(Store.GLOBAL)
            .withGarbage(Garbage.ENVIRONMENTS)
            .withHeuristics("default")
            .withMerging(1);
    boolean whole = covers(configuration, program);
    Checked.atLeast(55, "whole runs that merge", whole && analyze(program, configuration).merged());
  }

  /** Mutants lose the sorts that keep generated programs sane. A crash is a breach too. */
  @Property(tries = 150, seed = "3")
  void mutantsAreCoveredOrRefused(
      @ForAll("js") Program program,
      @ForAll("configurations") Configuration configuration,
      @ForAll long seed) {
    boolean whole = false;
    try {
      whole = covers(configuration, Program.parse(mutate(program, new Random(seed))));
    } catch (SourceException refused) {
      assertTrue(refused.place().isPresent());
    }
    Checked.atLeast(100, "whole runs", whole);
  }

  /** Fails on a breach. False if the analysis or the run was cut short. */
  private static boolean covers(Configuration configuration, Program program) {
    Verdict verdict = new Checker(configuration, Budget.TIGHT).check(program);
    assertNull(verdict.breach(), program.source().text());
    return verdict.extent() == Verdict.Extent.WHOLE_RUN;
  }

  @Property(tries = 100, seed = "4")
  void moreStoresAreAtLeastAsPrecise(
      @ForAll("js") Program program, @ForAll("configurations") Configuration drawn) {
    Configuration configuration =
        withoutOptionalHeuristics(drawn)
            .withoutMerging()
            .with("context", "none")
            .with("numbers", drawn.numbers().name().replace("interval", "constant"))
            .withGarbage(drawn.garbage() == Garbage.STORE ? Garbage.ENVIRONMENTS : drawn.garbage());
    Result global = analyze(program, configuration.withStore(Store.GLOBAL));
    Result flow = analyze(program, configuration.withStore(Store.FLOW));
    Result state = analyze(program, configuration.withStore(Store.STATE));
    if (Checked.atLeast(80, "flow against global", global.complete() && flow.complete())) {
      assertEquals(
          Set.of(), difference(flow, global), "flow against global in\n" + program.source().text());
    }
    if (Checked.atLeast(60, "state against flow", flow.complete() && state.complete())) {
      assertEquals(
          Set.of(), difference(state, flow), "state against flow in\n" + program.source().text());
    }
  }

  /** Those may favour one engine: exact loading makes {@code global} follow the order of writes. */
  private static Configuration withoutOptionalHeuristics(Configuration drawn) {
    Configuration configuration = drawn;
    for (Heuristic heuristic : EnumSet.complementOf(EnumSet.copyOf(Heuristic.defaults()))) {
      configuration = configuration.withHeuristics("no-" + heuristic.key());
    }
    return configuration;
  }

  /** A number that is known must not give a worse key than one that is not. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "const x = new Proxy([, 3], {}); [].reverse.call(x); x[0];",
        "for (let i = 0; ; i++) Reflect.set(new Proxy({}, { defineProperty: (o, k) => 0 }), i);"
      })
  void flowIsAtLeastAsPreciseAsGlobalWhenStringsAreOnlyAType(String text) {
    Configuration coarse =
        Configuration.defaults().withoutMerging().with("strings", "type").with("numbers", "sign");
    Result global = analyze(Program.parse(text), coarse);
    Result flow = analyze(Program.parse(text), coarse.withStore(Store.FLOW));
    assertTrue(global.complete() && flow.complete());
    assertEquals(Set.of(), difference(flow, global));
  }

  private static Result analyze(Program program, Configuration configuration) {
    AtomicLong steps = new AtomicLong();
    return Analyzer.of(configuration)
        .withProgress(progress -> steps.set(progress.steps()))
        .withCancellation(() -> steps.get() > Budget.TIGHT.analysisSteps())
        .analyze(program);
  }

  private static Set<String> difference(Result finer, Result coarser) {
    Set<String> only = possibilities(finer);
    only.removeAll(possibilities(coarser));
    if (!coarser.unmodelled().isEmpty()) {
      // What may fail on an unknown value is reported as unmodelled, and not as a failure.
      only.removeAll(failures(finer));
    }
    return only;
  }

  /** All that a result cannot rule out, each as a line of text. */
  private static Set<String> possibilities(Result result) {
    Set<String> all = new TreeSet<>();
    for (Result.Call call : result.calls()) {
      call.callees().forEach(callee -> all.add(call.place() + " calls " + callee.place()));
    }
    result.functions().stream()
        .filter(Result.Function::reachable)
        .forEach(each -> all.add(each.place() + " runs"));
    all.addAll(failures(result));
    result.unmodelled().forEach(use -> all.add("uses " + use.name()));
    result
        .variables()
        .forEach(variable -> addValue(all, variable.place().toString(), variable.value()));
    addValue(all, "the result", result.value());
    addValue(all, "the exception", result.thrown());
    return all;
  }

  private static List<String> failures(Result result) {
    return result.failures().stream()
        .map(failure -> failure.place() + " " + failure.kind())
        .toList();
  }

  private static void addValue(Set<String> all, String holder, AbstractValue value) {
    value.functions().forEach(function -> all.add(holder + " is " + function.place()));
    value.types().forEach(type -> all.add(holder + " is of type " + type));
    PROBES.stream().filter(value::mayBe).forEach(probe -> all.add(holder + " is '" + probe + "'"));
  }

  /** The text, with a few expressions put in the places of others. */
  private static String mutate(Program program, Random random) {
    List<Place> places = new ArrayList<>();
    collect(ParsedProgram.of(program).tree(), places);
    places.sort(Comparator.comparingInt(Place::start));
    StringBuilder mutant = new StringBuilder();
    int end = 0;
    for (Place place : places) {
      if (place.start() >= end && random.nextInt(places.size()) < 3) {
        String other = places.get(random.nextInt(places.size())).text();
        mutant.append(program.source().text(), end, place.start()).append("(" + other + ")");
        end = place.end();
      }
    }
    return mutant.append(program.source().text().substring(end)).toString();
  }

  private static void collect(Node node, List<Place> places) {
    boolean hasOperands = node instanceof Expression && !(node instanceof Expression.Function);
    for (Node child : Trees.children(node)) {
      if (hasOperands && child instanceof Expression) {
        places.add(child.place());
      }
      collect(child, places);
    }
  }
}

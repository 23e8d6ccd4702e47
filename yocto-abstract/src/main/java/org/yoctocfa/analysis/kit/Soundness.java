package org.yoctocfa.analysis.kit;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.Analyzer;
import org.yoctocfa.analysis.Catalog;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.HostFunction;
import org.yoctocfa.analysis.internal.testing.check.Budget;
import org.yoctocfa.analysis.internal.testing.check.Campaign;
import org.yoctocfa.analysis.internal.testing.check.Checker;
import org.yoctocfa.analysis.internal.testing.check.Unexercised;
import org.yoctocfa.analysis.internal.testing.generate.Generator;
import org.yoctocfa.analysis.internal.testing.generate.ModelCalls;
import org.yoctocfa.analysis.internal.testing.generate.RandomClient;
import org.yoctocfa.analysis.internal.testing.generate.RandomConfigurations;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Source;

/**
 * Holds an analysis against concrete runs: it must cover every value, call and error of a run, and
 * no run may contradict a definite finding. Immutable. In a test, one line is enough:
 *
 * <pre>{@code
 * Soundness.assertSound(Configuration.defaults().withNumbers(new Parity()));
 * }</pre>
 */
public final class Soundness {
  private static final int DEFAULT_PROGRAMS = 2000;

  /**
   * What has been checked. A check ends at the first violation.
   *
   * @param programs those whose run was held against their analysis
   * @param facts the values, calls and errors of those runs
   * @param cutShort those of the programs that were checked only as far as their run went
   * @param skipped other programs, whose analysis was cut short and so claims nothing
   * @param unexercised the added rules, models and checks that no run put to the test, such as
   *     {@code the rule mixed-types}. The report says nothing about them.
   */
  public record Report(
      int programs,
      long facts,
      int cutShort,
      int skipped,
      Optional<Violation> violation,
      List<String> unexercised) {
    /** Copies the list. */
    public Report {
      unexercised = List.copyOf(unexercised);
    }

    /** A report that leaves nothing unexercised. */
    public Report(
        int programs, long facts, int cutShort, int skipped, Optional<Violation> violation) {
      this(programs, facts, cutShort, skipped, violation, List.of());
    }

    /** Whether something was checked, by each check of one's own too, and nothing was wrong. */
    public boolean passed() {
      return facts > 0
          && violation.isEmpty()
          && unexercised.stream().noneMatch(Unexercised::isCheck);
    }

    /**
     * Returns this report if it has {@link #passed}, and names on standard error what it left
     * unexercised.
     *
     * @throws AssertionError if not, with the shrunk program
     */
    public Report assertPassed() {
      if (!passed()) {
        String missed = facts == 0 ? "nothing was checked" : notExercised();
        throw new AssertionError(violation.map(Violation::toString).orElse(missed));
      } else if (!unexercised.isEmpty()) {
        System.err.println("warning: " + notExercised());
      }
      return this;
    }

    private String notExercised() {
      return "no run exercised " + String.join(", ", unexercised);
    }
  }

  private final Function<SplittableRandom, Configuration> configurations;
  private final UnaryOperator<Budget> budget;
  private final Consumer<Report> listener;
  private final @Nullable HostFunction client;
  private final Map<String, Check> checks;

  private Soundness(
      Function<SplittableRandom, Configuration> configurations,
      UnaryOperator<Budget> budget,
      Consumer<Report> listener,
      @Nullable HostFunction client,
      Map<String, Check> checks) {
    this.checks = checks;
    this.client = client;
    this.configurations = configurations;
    this.budget = budget;
    this.listener = listener;
  }

  /**
   * Checks a configuration on 2,000 random JavaScript programs, the same ones each time.
   *
   * @throws AssertionError with a shrunk program, if it is unsound
   */
  public static void assertSound(Configuration configuration) {
    of(configuration).checkRandom(Language.JS, DEFAULT_PROGRAMS, 1).assertPassed();
  }

  /**
   * Checks one configuration.
   *
   * @throws org.yoctocfa.analysis.ConfigurationException if its options do not go together
   */
  public static Soundness of(Configuration configuration) {
    Configuration consistent = Analyzer.of(configuration).configuration();
    return new Soundness(
        random -> consistent, UnaryOperator.identity(), report -> {}, null, Map.of());
  }

  /**
   * Checks each program under other options, drawn from a catalog, but for those that are fixed.
   */
  public static Soundness varying(Catalog catalog, Map<String, String> fixed) {
    RandomConfigurations configurations = new RandomConfigurations(catalog, fixed);
    return new Soundness(
        configurations::draw, UnaryOperator.identity(), report -> {}, null, Map.of());
  }

  /** Bounds the time of each analysis, and of each run. The default is five minutes. */
  public Soundness withTimeout(Duration timeout) {
    return new Soundness(
        configurations, b -> budget.apply(b).withTimeout(timeout), listener, client, checks);
  }

  /** Bounds each run. The default is 100,000,000 steps, and 20,000 for a random program. */
  public Soundness withMaxSteps(long steps) {
    return new Soundness(
        configurations, b -> budget.apply(b).withRunSteps(steps), listener, client, checks);
  }

  /** Tells a listener, after each program, what has been checked so far. */
  public Soundness withProgress(Consumer<Report> listener) {
    return new Soundness(configurations, budget, listener, client, checks);
  }

  /**
   * Gives the programs a global function {@code unknown}, which random JavaScript programs then
   * call. The analysis takes it as unknown code. In a run a seeded random client plays that code.
   */
  public Soundness withUnknownCode() {
    return new Soundness(configurations, budget, listener, RandomClient.load(), checks);
  }

  /**
   * Also holds a claim of one's own against each run, and shrinks a program that breaks it. A check
   * with the name of an added rule counts as the test of that rule.
   *
   * @throws IllegalArgumentException if another check has the name
   */
  public Soundness withCheck(String name, Check check) {
    Map<String, Check> more = new LinkedHashMap<>(checks);
    if (more.put(name, Objects.requireNonNull(check)) != null) {
      throw new IllegalArgumentException("there is a check named " + name + " already");
    }
    return new Soundness(configurations, budget, listener, client, more);
  }

  /** Checks programs of one's own, on all cores. */
  public Report check(List<Program> programs) {
    IntFunction<Campaign.Trial> trials =
        i -> {
          Configuration configuration = draw(random(0, i));
          return new Campaign.Trial(
              programs.get(i), configuration, checker(configuration, Budget.GENEROUS));
        };
    return new Campaign(programs.size(), trials, listener).run();
  }

  /**
   * Checks random programs of {@code js}, {@code yocto} or {@code javascripty}, on all cores. The
   * same seed gives the same report. Each program of {@code js} first uses one of the added models.
   */
  public Report checkRandom(Language language, int count, long seed) {
    Generator generator =
        client != null && language == Language.JS
            ? Generator.withUnknownCode()
            : new Generator(language);
    IntFunction<Campaign.Trial> trials =
        i -> {
          SplittableRandom random = random(seed, i);
          String text = generator.program(random);
          Configuration configuration = draw(random);
          Checker checker = checker(configuration, Budget.TIGHT);
          if (language == Language.JS) {
            text = ModelCalls.of(configuration, checker.library(), random) + text;
          }
          Source source = Source.of("[random " + (i + 1) + "]", text);
          return new Campaign.Trial(Program.parse(source, language), configuration, checker);
        };
    return new Campaign(count, trials, listener).run();
  }

  private Configuration draw(SplittableRandom random) {
    Configuration drawn = configurations.apply(random);
    return client == null ? drawn : drawn.withHostFunction(client);
  }

  private Checker checker(Configuration configuration, Budget standard) {
    return new Checker(configuration, budget.apply(standard), checks);
  }

  private static SplittableRandom random(long seed, int index) {
    return new SplittableRandom(new SplittableRandom(seed).nextLong() + index);
  }
}

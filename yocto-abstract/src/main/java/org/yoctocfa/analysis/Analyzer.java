package org.yoctocfa.analysis;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.yoctocfa.analysis.internal.assembly.Analysis;
import org.yoctocfa.analysis.internal.assembly.Assembly;
import org.yoctocfa.analysis.internal.assembly.Watch;
import org.yoctocfa.syntax.Program;

/**
 * Analyzes programs. Immutable, so one analyzer can serve many threads at once.
 *
 * <pre>{@code
 * Program program = Program.parse("const id = x => x; const y = id(3);");
 * Result result = Analyzer.of(Configuration.preset("1cfa")).analyze(program);
 * result.variable("y").value().text();
 * }</pre>
 */
public final class Analyzer {
  /** How far an analysis has come. */
  public record Progress(long steps, int activations, Duration elapsed) {}

  private final Configuration configuration;
  private final Assembly assembly;
  private final Watch.Limits limits;
  private final boolean explaining;
  private final boolean detailed;

  private Analyzer(
      Configuration configuration,
      Assembly assembly,
      Watch.Limits limits,
      boolean explaining,
      boolean detailed) {
    this.configuration = configuration;
    this.assembly = assembly;
    this.limits = limits;
    this.explaining = explaining;
    this.detailed = detailed;
  }

  /**
   * An analyzer without a time limit.
   *
   * @throws ConfigurationException if the options do not go together
   * @throws PluginException if the model of a host function cannot be read
   */
  public static Analyzer of(Configuration configuration) {
    Assembly assembly = new Assembly(configuration.requireConsistent());
    return new Analyzer(configuration, assembly, Watch.Limits.NONE, false, false);
  }

  /** The parts that it is made of. */
  public Configuration configuration() {
    return configuration;
  }

  /** Cuts each analysis short after this time. Its result is then not complete. */
  public Analyzer withTimeout(Duration timeout) {
    if (timeout.isNegative()) {
      throw new IllegalArgumentException("the timeout is negative: " + timeout);
    }
    return with(
        new Watch.Limits(timeout, limits.listener(), limits.cancelled(), limits.stopsAtCollapse()));
  }

  /** Tells a listener how far an analysis has come, every few hundred steps, on its own thread. */
  public Analyzer withProgress(Consumer<Progress> listener) {
    return with(
        new Watch.Limits(limits.timeout(), listener, limits.cancelled(), limits.stopsAtCollapse()));
  }

  /**
   * Cuts an analysis short once {@code cancelled} says so; it is asked every few hundred steps.
   * Interrupting the thread does the same.
   */
  public Analyzer withCancellation(BooleanSupplier cancelled) {
    return with(
        new Watch.Limits(limits.timeout(), limits.listener(), cancelled, limits.stopsAtCollapse()));
  }

  /**
   * Cuts an analysis short as soon as some set of objects collapses to top, after which it would
   * say little. Its statistics then have {@code collapsedAddresses}.
   */
  public Analyzer untilCollapse() {
    return with(new Watch.Limits(limits.timeout(), limits.listener(), limits.cancelled(), true));
  }

  /** Also records why each fact holds, which costs time and memory. */
  public Analyzer explaining() {
    return new Analyzer(configuration, assembly, limits, true, detailed);
  }

  /**
   * Keeps the details at once: the values of expressions, the heap and the effects. Without this a
   * result has them too, but analyzes the program a second time when it is first asked for one. If
   * the first analysis was complete, the second has no time limit, and to cancel it throws a {@link
   * java.util.concurrent.CancellationException}.
   */
  public Analyzer withDetails() {
    return new Analyzer(configuration, assembly, limits, explaining, true);
  }

  /**
   * Analyzes a program of {@code js}, {@code yocto} or {@code javascripty}, without running it.
   *
   * @throws org.yoctocfa.syntax.SourceException if it is in another language, or unsupported
   * @throws PluginException if a part from elsewhere fails
   */
  public Result analyze(Program program) {
    Watch watch = new Watch(limits);
    Analysis analysis = new Analysis(assembly, program, explaining, detailed);
    return analysis.result(analysis.solve(watch), limits);
  }

  private Analyzer with(Watch.Limits other) {
    return new Analyzer(configuration, assembly, other, explaining, detailed);
  }
}

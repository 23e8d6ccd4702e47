package org.yoctocfa.analysis.internal.assembly;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.analysis.internal.Monitor;
import org.yoctocfa.analysis.internal.client.details.Details;
import org.yoctocfa.analysis.internal.client.details.Recording;
import org.yoctocfa.analysis.internal.client.why.Recorder;
import org.yoctocfa.analysis.internal.semantics.AnalysisTables;
import org.yoctocfa.analysis.internal.semantics.State;
import org.yoctocfa.analysis.internal.solver.Collector;
import org.yoctocfa.analysis.internal.solver.Solution;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.internal.core.CoreProgram;
import org.yoctocfa.syntax.internal.lower.Probes;
import org.yoctocfa.syntax.internal.modules.ParsedProgram;

/** One analysis of one program, with those who watch it. */
public final class Analysis {
  private final Assembly assembly;
  private final ParsedProgram program;
  private final boolean explaining;
  private final Probes probes;
  private final CoreProgram core;
  private @Nullable Recorder recorder;
  private @Nullable Recording recording;

  public Analysis(Assembly assembly, Program program, boolean explaining, boolean detailed) {
    this(
        assembly,
        assembly.resolve(program),
        explaining,
        detailed ? Probes.everywhere() : Probes.NONE);
  }

  private Analysis(Assembly assembly, ParsedProgram program, boolean explaining, Probes probes) {
    this.assembly = assembly;
    this.program = program;
    this.explaining = explaining;
    this.probes = probes;
    this.core = assembly.lower(program, probes);
  }

  public CoreProgram core() {
    return core;
  }

  public Solution solve(Monitor monitor) {
    return Solver.solve(core, assembly.setup(), monitor, this::watched, Collector.REACHABLE);
  }

  private State watched(AnalysisTables tables, State engine) {
    recording = probes == Probes.NONE ? null : new Recording(engine, tables.domain());
    State state = recording == null ? engine : recording;
    recorder = explaining ? new Recorder(state, tables.domain()) : null;
    return recorder == null ? state : recorder;
  }

  /** If this analysis kept no details, the result gets them from another, within these limits. */
  public Result result(Solution solution, Watch.Limits limits) {
    return assembly.result(program, solution, recorder, () -> recorded(solution, limits));
  }

  private Details.Recorded recorded(Solution solution, Watch.Limits limits) {
    if (recording != null) {
      return new Details.Recorded(solution, recording, probes::isExpression);
    }
    // A complete result must not get its details from an analysis that ran out of time.
    Watch.Limits again =
        new Watch.Limits(solution.complete() ? null : limits.timeout(), null, limits.cancelled());
    Analysis second = new Analysis(assembly, program, false, Probes.everywhere());
    Solution detailed = second.solve(new Watch(again));
    if (solution.complete() && !detailed.complete()) {
      throw new CancellationException("the analysis that works out the details was cancelled");
    }
    return second.recorded(detailed, again);
  }
}

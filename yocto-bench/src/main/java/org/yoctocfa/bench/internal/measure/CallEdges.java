package org.yoctocfa.bench.internal.measure;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.concrete.internal.js.StandardLibrary;
import org.yoctocfa.concrete.internal.machine.Machine;
import org.yoctocfa.concrete.internal.machine.Observer;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.CoreProgram;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.lower.Lowering;
import org.yoctocfa.syntax.internal.modules.ParsedProgram;

/** Which calls reach which of the user's functions, both by their places. */
public final class CallEdges {
  /**
   * How a call graph compares with a run.
   *
   * @param seen the edges that the run took
   * @param claimed the graph's edges at the calls where the run took one
   * @param missed the edges that the run took and the graph lacks
   */
  public record Precision(int seen, int claimed, int missed) {
    /** Claimed over seen: 1 is perfect. */
    public @Nullable Double ratio() {
      return seen == 0 ? null : (Double) ((double) claimed / seen);
    }
  }

  /** A longer run is cut short, and what it did until then counts. */
  private static final long MOST_STEPS = 200_000_000;

  private final Map<Place, Set<Place>> callees = new HashMap<>();

  public static CallEdges claimedBy(Result result) {
    CallEdges graph = new CallEdges();
    for (Result.Call call : result.calls()) {
      for (Result.Function callee : call.callees()) {
        graph.add(call.place(), callee.place());
      }
    }
    return graph;
  }

  /** The calls that the concrete machine makes. */
  public static CallEdges seenIn(Program program) {
    Recorder recorder = new Recorder();
    try {
      new Machine(StandardLibrary.INSTANCE)
          .observedBy(recorder)
          .limitedTo(MOST_STEPS)
          .run(lower(program));
    } catch (SourceException absentBuiltIn) {
      return recorder.graph;
    }
    return recorder.graph;
  }

  public static CoreProgram lower(Program program) {
    return Lowering.lower(ParsedProgram.of(program), Lowering.Options.DEFAULT);
  }

  public void add(Place call, Place callee) {
    callees.computeIfAbsent(call, unused -> new HashSet<>()).add(callee);
  }

  public Precision against(CallEdges run) {
    int seen = 0;
    int claimed = 0;
    int missed = 0;
    for (Map.Entry<Place, Set<Place>> call : run.callees.entrySet()) {
      Set<Place> own = callees.getOrDefault(call.getKey(), Set.of());
      seen += call.getValue().size();
      claimed += own.size();
      missed += (int) call.getValue().stream().filter(callee -> !own.contains(callee)).count();
    }
    return new Precision(seen, claimed, missed);
  }

  private static final class Recorder implements Observer {
    private final CallEdges graph = new CallEdges();
    private final Set<Site> written = new HashSet<>();

    @Override
    public void stepped(Instruction instruction, int depth, @Nullable Object value) {
      if ((instruction instanceof Instruction.Call call && call.written())
          || (instruction instanceof Instruction.Construct construct && construct.written())) {
        written.add(instruction.site());
      }
    }

    @Override
    public void entered(Site origin, CoreFunction function) {
      if (written.contains(origin)
          && function.header().author() == CoreFunction.Author.USER
          && function.kind() != CoreFunction.Kind.SCRIPT) {
        graph.add(origin.place(), function.header().place());
      }
    }
  }
}

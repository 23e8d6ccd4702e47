package org.example;

import java.util.LinkedHashMap;
import java.util.Map;
import org.yoctocfa.concrete.JavaScript;
import org.yoctocfa.concrete.RunListener;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Program;

/** Counts how often each call of a run leads to each function. */
public final class Profiler implements RunListener {
  /** An edge of the call graph. */
  public record Edge(Place site, Place function) {}

  private final Map<Edge, Integer> counts = new LinkedHashMap<>();

  public static Map<Edge, Integer> profile(Program program) {
    Profiler profiler = new Profiler();
    JavaScript.watchedBy(profiler).run(program);
    return profiler.counts;
  }

  @Override
  public void entered(Call call) {
    if (!call.resumes()) {
      counts.merge(new Edge(call.site(), call.function()), 1, Integer::sum);
    }
  }
}

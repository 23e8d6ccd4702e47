package org.yoctocfa.concrete.internal.pure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.RunOptions;
import org.yoctocfa.concrete.internal.paper.StepCounter;
import org.yoctocfa.concrete.pure.ReductionGraph;
import org.yoctocfa.concrete.pure.ReductionGraph.Kind;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.internal.term.Expr;
import org.yoctocfa.syntax.internal.term.Nameless;

/** Builds a reduction graph. */
public final class Exploration {
  /** A term of more nodes is left out: nobody could read it, and terms can grow exponentially. */
  public static final int MAX_TERM_SIZE = 2000;

  /** A strategy may add one term for so many of the graph: by need even Ω never repeats a term. */
  private static final int OFF_GRAPH_SHARE = 5;

  private final int maxNodes;
  private final BiConsumer<Expr, Redexes.Listener> rules;
  private final List<Strategy> strategies;
  private final Map<String, Integer> indices = new HashMap<>();
  private final List<Expr> terms = new ArrayList<>();
  private final List<Kind> kinds = new ArrayList<>();
  private final Map<Arrow, Set<String>> arrows = new LinkedHashMap<>();

  private record Arrow(int from, int to, String rule) {}

  /** By the rules of Figure 4, with the path of each strategy. */
  public Exploration(int maxNodes) {
    this.maxNodes = maxNodes;
    this.rules = new Redexes()::visit;
    this.strategies = List.of(Strategy.values());
  }

  /** By other rules, for which there are no strategies. */
  Exploration(int maxNodes, BiConsumer<Expr, Redexes.Listener> rules) {
    this.maxNodes = maxNodes;
    this.rules = rules;
    this.strategies = List.of();
  }

  public ReductionGraph graphOf(Expr program) {
    if (program.size() > MAX_TERM_SIZE) {
      return new ReductionGraph(
          List.of(new ReductionGraph.Node(program, Kind.CUT_OFF)), List.of(), false);
    }
    indexOf(program, true);
    for (int i = 0; i < terms.size(); i++) {
      expand(i);
    }
    boolean complete = !kinds.contains(Kind.CUT_OFF);
    for (Strategy strategy : strategies) {
      follow(program, strategy);
    }
    List<ReductionGraph.Node> nodes = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      nodes.add(new ReductionGraph.Node(terms.get(i), kinds.get(i)));
    }
    List<ReductionGraph.Edge> edges = new ArrayList<>();
    arrows.forEach(
        (arrow, takers) ->
            edges.add(
                new ReductionGraph.Edge(arrow.from, arrow.to, arrow.rule, List.copyOf(takers))));
    return new ReductionGraph(nodes, edges, complete);
  }

  private void expand(int from) {
    kinds.set(from, Kind.NORMAL_FORM);
    rules.accept(
        terms.get(from),
        (rule, result) -> {
          if (kinds.get(from) == Kind.CUT_OFF) {
            return;
          }
          int to = indexOf(result.get(), terms.size() < maxNodes);
          kinds.set(from, to < 0 ? Kind.CUT_OFF : Kind.REDUCIBLE);
          if (to >= 0) {
            takers(new Arrow(from, to, rule));
          }
        });
  }

  /** Marks a strategy's steps, until it ends, comes round to a step that it took, or is cut off. */
  private void follow(Expr program, Strategy strategy) {
    RunOptions options = RunOptions.defaults(Language.PURE).withMaxSteps(Long.MAX_VALUE);
    Reducer reducer = new Reducer(program, strategy, new StepCounter(options));
    int room = terms.size() + maxNodes / OFF_GRAPH_SHARE;
    int from = 0;
    for (String rule = step(reducer); rule != null; rule = step(reducer)) {
      int to = indexOf(reducer.term(), terms.size() < room);
      if (to < 0) {
        kinds.set(from, Kind.CUT_OFF);
        return;
      } else if (!takers(new Arrow(from, to, rule)).add(strategy.toString())) {
        return;
      }
      from = to;
    }
  }

  private static @Nullable String step(Reducer reducer) {
    try {
      return reducer.step();
    } catch (StepCounter.Ended stuck) {
      return null;
    }
  }

  private Set<String> takers(Arrow arrow) {
    return arrows.computeIfAbsent(arrow, unseen -> new LinkedHashSet<>());
  }

  /** The index of a term's node; -1 if it must be left out. */
  private int indexOf(Expr term, boolean mayAdd) {
    Integer index = null;
    if (term.size() <= MAX_TERM_SIZE) {
      String key = Nameless.of(term);
      if (mayAdd && indices.putIfAbsent(key, terms.size()) == null) {
        terms.add(term);
        kinds.add(Kind.OFF_GRAPH);
      }
      index = indices.get(key);
    }
    return index == null ? -1 : index;
  }
}

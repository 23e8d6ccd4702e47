package org.yoctocfa.concrete.pure;

import java.util.List;
import org.yoctocfa.concrete.internal.pure.Exploration;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Term;
import org.yoctocfa.syntax.internal.DeepStack;
import org.yoctocfa.syntax.internal.term.Expr;

/**
 * All that a term reduces to when any redex may be chosen (Figure 4, with δ), and the path of each
 * strategy. Terms that differ only in their bound names are one node.
 *
 * @param nodes the program first
 * @param complete whether it has all the terms of Figure 4; a strategy's path may be cut off even
 *     so
 */
public record ReductionGraph(List<Node> nodes, List<Edge> edges, boolean complete) {
  /** Keeps copies of the lists. */
  public ReductionGraph {
    nodes = List.copyOf(nodes);
    edges = List.copyOf(edges);
  }

  /**
   * Explores a program of {@code pure}, breadth first.
   *
   * @param maxNodes bounds the terms that are explored; each strategy's path may add a fifth as
   *     many
   */
  public static ReductionGraph of(Program program, int maxNodes) {
    if (maxNodes < 1) {
      throw new IllegalArgumentException("a graph needs at least one node, not " + maxNodes);
    }
    Expr term = Pure.term(program);
    return DeepStack.call(() -> new Exploration(maxNodes).graphOf(term));
  }

  /** The terms that have no redex. By confluence there is at most one. */
  public List<Term> normalForms() {
    return nodes.stream().filter(node -> node.kind() == Kind.NORMAL_FORM).map(Node::term).toList();
  }

  /** A term. Edges name it by its index in {@link #nodes}. */
  public record Node(Term term, Kind kind) {}

  /** What became of a term. */
  public enum Kind {
    /** All its reductions are edges. */
    REDUCIBLE,
    /** It has no redex. */
    NORMAL_FORM,
    /** A limit left some of its reductions out. */
    CUT_OFF,
    /** Only a strategy's own axioms, such as {@code deref}, were seen to lead to it. */
    OFF_GRAPH
  }

  /**
   * One reduction.
   *
   * @param rule the name of the axiom
   * @param strategies the names of the strategies that take it
   */
  public record Edge(int from, int to, String rule, List<String> strategies) {
    /** Keeps a copy of the list. */
    public Edge {
      strategies = List.copyOf(strategies);
    }
  }
}

package org.yoctocfa.concrete.pure;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.yoctocfa.concrete.internal.pure.PreGraph;
import org.yoctocfa.syntax.Program;

/**
 * The scoped λ-graph of a term (Definitions 21 to 24). A bound variable is no node, but an edge: a
 * backpointer to its λ, or a pointer to what its letrec defines it as.
 *
 * @param root the index of the node that the whole term stands for
 */
public record LambdaGraph(List<Node> nodes, int root) {
  /** Keeps a copy of the list. */
  public LambdaGraph {
    nodes = List.copyOf(nodes);
  }

  /** The graph of a program of {@code pure}. */
  public static LambdaGraph of(Program program) {
    return PreGraph.resolved(Pure.term(program));
  }

  /**
   * A node.
   *
   * @param label {@code λx}, {@code @}, {@code •} for a black hole, a symbol of the signature, or
   *     the name of a free variable
   * @param arguments its successors, in order
   * @param scope the innermost other λ whose scope holds it, by its index in {@link #nodes}
   */
  public record Node(Kind kind, String label, List<Pointer> arguments, OptionalInt scope) {
    /** Keeps a copy of the list. */
    public Node {
      arguments = List.copyOf(arguments);
    }
  }

  /** What a node stands for. */
  public enum Kind {
    /** An abstraction, which opens a scope. */
    LAMBDA,
    /** A call. */
    APPLICATION,
    /** A constant, a constructor or an operator. */
    SYMBOL,
    /** A name that is defined as itself. */
    BLACK_HOLE,
    /** A name that nothing binds. */
    FREE_VARIABLE
  }

  /**
   * An edge.
   *
   * @param to an index in {@link #nodes}
   * @param backpointer whether it stands for the parameter of that λ, rather than for the λ
   * @param variable the name that it stands for, if any
   */
  public record Pointer(int to, boolean backpointer, Optional<String> variable) {}
}

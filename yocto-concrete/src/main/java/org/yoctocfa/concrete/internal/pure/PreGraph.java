package org.yoctocfa.concrete.internal.pure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.yoctocfa.concrete.pure.LambdaGraph;
import org.yoctocfa.concrete.pure.LambdaGraph.Kind;
import org.yoctocfa.concrete.pure.LambdaGraph.Pointer;
import org.yoctocfa.syntax.internal.DeepStack;
import org.yoctocfa.syntax.internal.printer.Printer;
import org.yoctocfa.syntax.internal.term.Binder;
import org.yoctocfa.syntax.internal.term.Expr;
import org.yoctocfa.syntax.internal.term.Form;

/** Definition 24: builds a graph in which names are indirections, and then resolves them. */
public final class PreGraph {
  private final List<Vertex> vertices = new ArrayList<>();
  private final Map<String, Target> free = new HashMap<>();

  private final boolean keepsNames;

  private PreGraph(boolean keepsNames) {
    this.keepsNames = keepsNames;
  }

  /** The pre-graph itself (Figure 21): each use of a name is a black hole that points on. */
  public static LambdaGraph of(Expr term) {
    return DeepStack.call(() -> new PreGraph(true).graphOf(term));
  }

  /** The scoped λ-graph (Figure 20): a black hole is left only where it leads to itself. */
  public static LambdaGraph resolved(Expr term) {
    return DeepStack.call(() -> new PreGraph(false).graphOf(term));
  }

  private record Vertex(Kind kind, String label, List<Target> arguments, OptionalInt scope) {}

  /** Where a subterm leads: to a vertex, or on to what a letrec's name is defined as. */
  private static final class Target {
    private final OptionalInt scope;
    private final Optional<String> variable;
    private @Nullable Pointer pointer;
    private @Nullable Target definition;
    private boolean followed;

    Target(OptionalInt scope, Optional<String> variable) {
      this.scope = scope;
      this.variable = variable;
    }
  }

  private LambdaGraph graphOf(Expr term) {
    int root = follow(build(term, HashTreePMap.empty(), OptionalInt.empty())).to();
    List<LambdaGraph.Node> nodes = new ArrayList<>();
    // Following a pointer may add a black hole, so the list can grow meanwhile.
    for (int i = 0; i < vertices.size(); i++) {
      Vertex vertex = vertices.get(i);
      List<Pointer> arguments = vertex.arguments().stream().map(this::follow).toList();
      nodes.add(new LambdaGraph.Node(vertex.kind(), vertex.label(), arguments, vertex.scope()));
    }
    return new LambdaGraph(nodes, root);
  }

  private Pointer follow(Target target) {
    if (target.pointer == null) {
      boolean cycle = target.followed;
      target.followed = true;
      Pointer end =
          follow(
              cycle
                  ? add(Kind.BLACK_HOLE, "•", target.scope)
                  : Objects.requireNonNull(target.definition));
      target.pointer = new Pointer(end.to(), end.backpointer(), target.variable);
    }
    return target.pointer;
  }

  private Target build(Expr term, PMap<String, Target> names, OptionalInt scope) {
    if (term.is(Form.VARIABLE)) {
      return variable(term.name(), names, scope);
    } else if (term.is(Form.LETREC)) {
      return letrec(term, names, scope);
    }
    int index = vertices.size();
    Kind kind =
        term.is(Form.FUNCTION) ? Kind.LAMBDA : term.is(Form.CALL) ? Kind.APPLICATION : Kind.SYMBOL;
    Target target = add(kind, label(term), scope);
    List<Target> arguments = vertices.get(index).arguments();
    if (kind == Kind.LAMBDA) {
      String name = term.parameter().name();
      Target parameter = new Target(scope, Optional.of(name));
      parameter.pointer = new Pointer(index, true, parameter.variable);
      arguments.add(build(term.body(), names.plus(name, parameter), OptionalInt.of(index)));
      return target;
    }
    for (int i = 0; i < term.parts().size(); i++) {
      List<Target> holder = arguments;
      if (term.is(Form.MAP)) {
        arguments.add(
            add(Kind.SYMBOL, "Prop " + Printer.quoted(term.keys().get(i).toString()), scope));
        holder = vertices.get(vertices.size() - 1).arguments();
      }
      holder.add(build(term.part(i), names, scope));
    }
    return target;
  }

  private Target variable(String name, PMap<String, Target> names, OptionalInt scope) {
    Target meant = names.get(name);
    if (meant == null) {
      meant =
          free.computeIfAbsent(
              name, unbound -> add(Kind.FREE_VARIABLE, unbound, OptionalInt.empty()));
    }
    if (!keepsNames) {
      return meant;
    }
    Target hole = add(Kind.BLACK_HOLE, "•", scope);
    vertices.get(vertices.size() - 1).arguments().add(meant);
    return hole;
  }

  private Target letrec(Expr term, PMap<String, Target> names, OptionalInt scope) {
    List<Target> defined = new ArrayList<>();
    PMap<String, Target> inside = names;
    for (Binder binder : term.binders()) {
      Target name = new Target(scope, Optional.of(binder.name()));
      defined.add(name);
      inside = inside.plus(binder.name(), name);
    }
    Target body = build(term.body(), inside, scope);
    for (int i = 0; i < defined.size(); i++) {
      defined.get(i).definition = build(term.part(i + 1), inside, scope);
    }
    return body;
  }

  private Target add(Kind kind, String label, OptionalInt scope) {
    Target target = new Target(scope, Optional.empty());
    target.pointer = new Pointer(vertices.size(), false, Optional.empty());
    vertices.add(new Vertex(kind, label, new ArrayList<>(), scope));
    return target;
  }

  private static String label(Expr term) {
    return switch (term.form()) {
      case FUNCTION -> "λ" + term.parameter();
      case CALL -> "@";
      case CONSTANT -> term.toString();
      case UNARY, BINARY -> term.operator();
      case CONDITIONAL -> "if";
      case EMPTY -> "Empty";
      case CONS -> "Cons";
      case MAP -> "Map";
      default -> term.form().name().toLowerCase(Locale.ROOT);
    };
  }
}

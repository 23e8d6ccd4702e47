package org.yoctocfa.concrete.internal.pure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.paper.Reductions;
import org.yoctocfa.concrete.internal.pure.Layer.Binding;
import org.yoctocfa.concrete.internal.pure.Layer.Bindings;
import org.yoctocfa.concrete.internal.pure.Layer.Demand;
import org.yoctocfa.concrete.internal.pure.Layer.Operand;
import org.yoctocfa.syntax.internal.term.Binder;
import org.yoctocfa.syntax.internal.term.Expr;
import org.yoctocfa.syntax.internal.term.Form;

/**
 * An evaluation context, as a ring of layers from the whole term to the hole. The axioms that move
 * bindings about only relink layers, so a step does not cost the depth of the term. Every name that
 * it binds is distinct.
 */
final class EvaluationContext {
  private final Layer top = new Layer.Top();

  /** The layers that wait for a value, the innermost first. */
  private final Deque<Layer> waiting = new ArrayDeque<>();

  private final Map<String, Binding> bindings = new HashMap<>();
  private final Map<String, Integer> lastSubscript = new HashMap<>();
  private final Set<String> unbound;
  private final boolean letrec;

  /** Without {@code letrec}, a binding is written as an application. */
  EvaluationContext(Set<String> unbound, boolean letrec) {
    this.unbound = unbound;
    this.letrec = letrec;
  }

  Layer innermost() {
    return top.outer;
  }

  /** The innermost layer that waits for a value. Any layers inside it are bindings. */
  @Nullable Layer waiting() {
    return waiting.peek();
  }

  void push(Layer layer) {
    moveInside(layer, innermost());
    if (!(layer instanceof Bindings)) {
      waiting.push(layer);
    }
  }

  /** Removes the layer that waits. */
  void pop() {
    remove(waiting.pop());
  }

  /** Puts a layer just inside another. */
  void moveInside(Layer layer, Layer outer) {
    remove(layer);
    layer.outer = outer;
    layer.inner = outer.inner;
    outer.inner.outer = layer;
    outer.inner = layer;
  }

  private static void remove(Layer layer) {
    layer.outer.inner = layer.inner;
    layer.inner.outer = layer.outer;
    layer.outer = layer;
    layer.inner = layer;
  }

  /** Makes one layer of two, in the place of the first. Moves the bindings of the smaller. */
  void merge(Bindings first, Bindings second) {
    boolean firstStays = first.all.size() >= second.all.size();
    Bindings kept = firstStays ? first : second;
    Bindings dropped = firstStays ? second : first;
    while (!dropped.all.isEmpty()) {
      Binding binding = firstStays ? dropped.all.removeFirst() : dropped.all.removeLast();
      binding.owner = kept;
      if (firstStays) {
        kept.all.addLast(binding);
      } else {
        kept.all.addFirst(binding);
      }
    }
    kept.demanded += dropped.demanded;
    moveInside(second, first);
    remove(dropped);
  }

  /** The name itself if it is unused, or else with a subscript, which no program can spell. */
  String fresh(String name) {
    if (!bindings.containsKey(name) && !unbound.contains(name)) {
      return name;
    }
    StringBuilder fresh = new StringBuilder(name);
    for (char digit : lastSubscript.merge(name, 1, Integer::sum).toString().toCharArray()) {
      fresh.append((char) ('₀' + digit - '0'));
    }
    return fresh.toString();
  }

  /** Adds a binding, whose name is fresh, to a layer. */
  void bind(Bindings layer, Binder binder, Expr definition) {
    Binding binding = new Binding(binder, definition, layer);
    layer.all.add(binding);
    bindings.put(binder.name(), binding);
  }

  @Nullable Binding find(String name) {
    return bindings.get(name);
  }

  /** The whole term. */
  Expr plug(Expr hole) {
    return plug(hole, innermost(), top, false);
  }

  /** For a trace: the part of the term that lies inside a layer. */
  Expr inside(Layer layer, Expr hole) {
    return plug(hole, innermost(), layer, isLarge());
  }

  /** For a trace: the rest of the term, from that layer outwards. */
  Expr around(Layer layer, Expr hole) {
    return plug(hole, layer, top, isLarge());
  }

  private boolean isLarge() {
    return bindings.size() + waiting.size() > Reductions.MOST_LAYERS;
  }

  private Expr plug(Expr hole, Layer from, Layer end, boolean abridged) {
    Map<Binding, Expr> evaluating = new HashMap<>();
    Expr term = hole;
    int shown = 0;
    for (Layer layer = from; layer != end; layer = layer.outer) {
      if (abridged && (layer instanceof Demand || shown++ == Reductions.NEAREST_LAYERS)) {
        return Reductions.excerpt(term);
      } else if (layer instanceof Operand operand) {
        term = operand.frame.plug(term);
      } else if (layer instanceof Demand demand) {
        evaluating.put(demand.binding, term);
        term = demand.waiting;
      } else if (layer instanceof Bindings group) {
        if (abridged && group.all.size() > Reductions.NEAREST_LAYERS) {
          return Reductions.excerpt(term);
        }
        term = wrap(term, group, evaluating);
      }
    }
    return term;
  }

  private Expr wrap(Expr body, Bindings layer, Map<Binding, Expr> evaluating) {
    List<Binder> binders = new ArrayList<>();
    List<Expr> parts = new ArrayList<>(List.of(body));
    for (Binding binding : layer.all) {
      binders.add(binding.binder);
      parts.add(evaluating.getOrDefault(binding, binding.definition));
    }
    if (letrec) {
      return Expr.binding(Form.LETREC, binders, layer.place, parts);
    }
    Expr function = Expr.binding(Form.FUNCTION, binders, layer.place, List.of(body));
    return Expr.of(Form.CALL, layer.place, function, parts.get(1));
  }
}

package org.yoctocfa.concrete.internal.pure;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import org.yoctocfa.concrete.internal.paper.TermFrame;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.term.Binder;
import org.yoctocfa.syntax.internal.term.Expr;

/** One layer of a {@link EvaluationContext}, linked to those just outside and inside it. */
abstract sealed class Layer {
  Layer outer = this;
  Layer inner = this;

  /** Closes the ring of layers: it is outside the outermost and inside the innermost. */
  static final class Top extends Layer {}

  /** {@code E M}, {@code V E}, or an operator or a constructor with a hole. */
  static final class Operand extends Layer {
    final TermFrame frame;

    Operand(TermFrame frame) {
      this.frame = frame;
    }
  }

  /** {@code ⟨E | D⟩}, or {@code (λx.E) M} in the calculus without letrec. */
  static final class Bindings extends Layer {
    final Place place;
    final Deque<Binding> all = new ArrayDeque<>(1);

    /** How many of them are being evaluated. */
    int demanded;

    Bindings(Place place) {
      this.place = place;
    }
  }

  /** {@code ⟨E[x] | x = E⟩}: the layers inside this one stand in the definition of a binding. */
  static final class Demand extends Layer {
    final Binding binding;

    /** What the hole of the layers outside holds meanwhile. */
    final Expr waiting;

    /** By value, the bindings that must be evaluated before that goes on. */
    final Iterator<Binding> later;

    Demand(Binding binding, Expr waiting, Iterator<Binding> later) {
      this.binding = binding;
      this.waiting = waiting;
      this.later = later;
    }
  }

  /** {@code x = M}. */
  static final class Binding {
    final Binder binder;
    Expr definition;
    Bindings owner;
    boolean demanded;

    Binding(Binder binder, Expr definition, Bindings owner) {
      this.binder = binder;
      this.definition = definition;
      this.owner = owner;
    }
  }
}

package org.yoctocfa.concrete.internal.pure;

import static org.yoctocfa.concrete.internal.pure.Strategy.BY_NAME;
import static org.yoctocfa.concrete.internal.pure.Strategy.BY_NEED;
import static org.yoctocfa.concrete.internal.pure.Strategy.BY_VALUE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.paper.Notation;
import org.yoctocfa.concrete.internal.paper.Reductions;
import org.yoctocfa.concrete.internal.paper.StepCounter;
import org.yoctocfa.concrete.internal.paper.TermFrame;
import org.yoctocfa.concrete.internal.pure.Layer.Binding;
import org.yoctocfa.concrete.internal.pure.Layer.Bindings;
import org.yoctocfa.concrete.internal.pure.Layer.Demand;
import org.yoctocfa.concrete.internal.pure.Layer.Operand;
import org.yoctocfa.syntax.internal.term.Binder;
import org.yoctocfa.syntax.internal.term.Expr;
import org.yoctocfa.syntax.internal.term.Form;
import org.yoctocfa.syntax.internal.term.TermPrinter;

/**
 * The thesis's six reduction systems: Figures 10, 11 and 12 for a term without letrec, and 24, 22
 * and 23 for one with. The term is a context and the focus in its hole. Each move either shifts the
 * focus, which leaves the term as it is, or applies one axiom.
 */
public final class Reducer {
  /** The work of a binding, which is kept until the run ends. */
  private static final long BINDING_WEIGHT = 8;

  private final Strategy strategy;
  private final boolean letrec;
  private final StepCounter run;
  private final Delta delta;
  private final EvaluationContext context;
  private Expr focus;
  private @Nullable String applied;

  /** By value, the bindings just entered, which are evaluated before the focus. */
  private Iterator<Binding> entered = Collections.emptyIterator();

  public Reducer(Expr term, Strategy strategy, StepCounter run) {
    this.strategy = strategy;
    this.letrec = hasLetrec(term);
    this.run = run;
    this.delta = new Delta(run::work);
    this.context = new EvaluationContext(term.freeVariables(), letrec);
    this.focus = term;
  }

  /** Reduces to an answer, and gives what can be observed of it. */
  public String answer() {
    while (!isAnswer()) {
      move();
    }
    return TermPrinter.observable(run.printable(focus));
  }

  /** Applies one axiom and gives its name; null if the term is an answer. */
  public @Nullable String step() {
    applied = null;
    while (applied == null && !isAnswer()) {
      move();
    }
    return applied;
  }

  public Expr term() {
    return context.plug(focus);
  }

  private boolean isAnswer() {
    return focus.isValue() && context.waiting() == null && !entered.hasNext();
  }

  private void move() {
    Layer waiting = context.waiting();
    if (strategy == BY_VALUE
        && context.innermost() instanceof Bindings inner
        && inner.outer instanceof Bindings outer) {
      rewrite("external merge", outer.outer, () -> context.merge(outer, inner));
    } else if (entered.hasNext()) {
      Binding binding = entered.next();
      if (!binding.definition.isValue()) {
        demand(binding);
      }
    } else if (!isValueFor(waiting, focus)) {
      descend();
    } else if (waiting instanceof Demand demand) {
      define(demand);
    } else if (waiting instanceof Operand operand) {
      ascend(operand);
    }
  }

  /** Lazy strategies evaluate the elements of a list or a map only to print the answer. */
  private boolean isValueFor(@Nullable Layer waiting, Expr term) {
    boolean printed =
        waiting == null
            || (waiting instanceof Operand operand && operand.frame.term().form().isConstructor());
    return printed ? term.isValue() : isOperand(term);
  }

  private boolean isOperand(Expr term) {
    return strategy == BY_VALUE ? term.isValue() : Delta.isOperand(term);
  }

  private void descend() {
    int part = nextPart(focus);
    if (part >= 0) {
      context.push(new Operand(new TermFrame(focus, part)));
      focus = focus.part(part);
      return;
    }
    switch (focus.form()) {
      case VARIABLE -> dereference(run.defined(context.find(focus.name()), focus));
      case LETREC -> enter(withFreshNames(focus));
      case CALL -> call(focus.callee(), focus.argument());
      default -> {
        Expr result = delta.apply(focus);
        if (result == null) {
          throw stuck();
        }
        contract("δ", result);
      }
    }
  }

  /** The evaluation contexts: the part to evaluate first, or -1. */
  private int nextPart(Expr term) {
    boolean constructor = term.form().isConstructor();
    int strict =
        constructor
            ? term.parts().size()
            : term.is(Form.CALL) ? (strategy == BY_VALUE ? 2 : 1) : Delta.operands(term);
    run.work(strict / 16);
    for (int i = 0; i < strict; i++) {
      if (!(constructor ? term.part(i).isValue() : isOperand(term.part(i)))) {
        return i;
      }
    }
    return -1;
  }

  private void call(Expr callee, Expr argument) {
    if (!callee.is(Form.FUNCTION)) {
      throw stuck();
    } else if (!letrec && strategy != BY_NEED) {
      contract("β", run.substitution().apply(callee.body(), callee.parameter().name(), argument));
      return;
    }
    Expr function = withFreshNames(callee);
    Expr binding =
        Expr.binding(
            Form.LETREC, function.binders(), focus.place(), List.of(function.body(), argument));
    if (letrec) {
      contract("β∘", binding);
    } else {
      // In Figure 12 the call is already a binding: (λx.E) M is a context.
      enter(binding);
    }
  }

  private Expr withFreshNames(Expr term) {
    Map<String, String> names = new HashMap<>();
    for (Binder binder : term.binders()) {
      String fresh = context.fresh(binder.name());
      if (!fresh.equals(binder.name())) {
        names.put(binder.name(), fresh);
      }
    }
    return run.substitution().rename(term, names);
  }

  private void enter(Expr term) {
    Bindings layer = new Bindings(term.place());
    for (int i = 0; i < term.binders().size(); i++) {
      context.bind(layer, term.binders().get(i), term.part(i + 1));
    }
    run.work(BINDING_WEIGHT * layer.all.size());
    context.push(layer);
    focus = term.body();
    if (strategy == BY_VALUE) {
      entered = List.copyOf(layer.all).iterator();
    }
  }

  private void dereference(Binding binding) {
    Expr definition = binding.definition;
    if (strategy == BY_NAME || (isOperand(definition) && definition.isCopyable())) {
      boolean internal = binding.owner.demanded > 0;
      contract(
          !letrec ? "deref" : internal ? "internal substitution" : "external substitution",
          definition);
    } else if (binding.demanded) {
      throw run.failure(
          "black hole: " + binding.binder.place().text() + " needs its own value", focus.place());
    } else {
      demand(binding);
    }
  }

  private void demand(Binding binding) {
    context.push(new Demand(binding, focus, entered));
    entered = Collections.emptyIterator();
    binding.demanded = true;
    binding.owner.demanded++;
    focus = binding.definition;
  }

  /** The definition of a binding has become an answer. */
  private void define(Demand demand) {
    Binding binding = demand.binding;
    Bindings owner = binding.owner;
    if (demand.inner instanceof Bindings layer) {
      if (letrec) {
        String kind = strategy == BY_VALUE ? "" : owner.demanded == 1 ? "₁" : "₂";
        rewrite("internal merge" + kind, owner.outer, () -> context.merge(owner, layer));
      } else {
        rewrite("assoc", owner.outer, () -> context.moveInside(layer, owner.outer));
      }
    } else if (!focus.isCopyable()) {
      rewrite("share", owner.outer, () -> focus = share(focus, binding));
    } else {
      context.pop();
      binding.definition = focus;
      binding.demanded = false;
      owner.demanded--;
      focus = demand.waiting;
      entered = demand.later;
    }
  }

  /** Binds the unevaluated elements of a list or a map, so that its copies share their work. */
  private Expr share(Expr term, Binding beside) {
    if (term.isCopyable()) {
      return term;
    } else if (term.form().isConstructor()) {
      List<Expr> parts = new ArrayList<>();
      for (Expr part : term.parts()) {
        parts.add(share(part, beside));
      }
      Expr shared = term.with(List.of(), parts);
      run.work(shared.weight());
      return shared;
    }
    run.work(BINDING_WEIGHT);
    Bindings layer = beside.owner;
    if (!letrec) {
      layer = new Bindings(term.place());
      context.moveInside(layer, beside.owner.outer);
    }
    String name = context.fresh(beside.binder.place().text());
    context.bind(layer, new Binder(name, beside.binder.place()), term);
    return Expr.variable(name, term.place());
  }

  /** A part of a call, an operation or a constructor has become an answer. */
  private void ascend(Operand operand) {
    Layer innermost = context.innermost();
    if (operand == innermost) {
      context.pop();
      run.work(operand.frame.term().parts().size() / 4);
      focus = operand.frame.plug(focus);
    } else if (operand.frame.term().is(Form.CALL)) {
      Layer next = operand.inner;
      rewrite("lift", operand.outer, () -> context.moveInside(operand, next));
    } else {
      // All bindings at once: one at a time, recursion under an operator takes quadratic steps.
      rewrite("lift operand", operand.outer, () -> context.moveInside(operand, innermost));
    }
  }

  private void contract(String axiom, Expr contractum) {
    rewrite(axiom, context.innermost(), () -> focus = contractum);
  }

  /** Applies an axiom whose redex is all that lies inside a layer. */
  private void rewrite(String axiom, Layer outside, Runnable change) {
    run.step();
    applied = axiom;
    if (!run.isTraced()) {
      change.run();
      return;
    }
    Expr redex = context.inside(outside, focus);
    Expr around = context.around(outside, Reductions.hole(redex.place()));
    change.run();
    run.trace(Reductions.describe(axiom, List.of(), around, redex, context.inside(outside, focus)));
  }

  private StepCounter.Ended stuck() {
    return run.failure("stuck: no rule reduces " + Notation.of(focus), focus.place());
  }

  private static boolean hasLetrec(Expr term) {
    for (Expr part : term.parts()) {
      if (hasLetrec(part)) {
        return true;
      }
    }
    return term.is(Form.LETREC);
  }
}

package org.yoctocfa.concrete.internal.javascripty;

import org.pcollections.PMap;
import org.yoctocfa.concrete.internal.paper.Derivation;
import org.yoctocfa.concrete.internal.paper.StepCounter;
import org.yoctocfa.syntax.internal.term.Expr;
import org.yoctocfa.syntax.internal.term.Form;
import org.yoctocfa.syntax.internal.tree.Nullish;

/** Figures 4 and 6. A function keeps no environment, so its body sees that of its caller. */
public final class BigStep {
  private final StepCounter run;
  private final Values values;
  private final Derivation derivation;

  private record Conclusion(String rule, Expr value) {}

  public BigStep(StepCounter run) {
    this.run = run;
    this.values = new Values(run);
    this.derivation = new Derivation(run);
  }

  /** {@code environment ⊢ term ⇓ value}, where the value may be {@code typeerror}. */
  public Expr evaluate(Expr term, PMap<String, Expr> environment) {
    derivation.open();
    Conclusion conclusion;
    if (term.isValue()) {
      conclusion = new Conclusion("EvalVal", term);
    } else if (term.is(Form.VARIABLE)) {
      conclusion = new Conclusion("EvalVar", run.defined(environment.get(term.name()), term));
    } else {
      conclusion = proceed(term, evaluate(term.part(0), environment), environment);
    }
    return derivation.conclude(conclusion.rule(), environment, term, conclusion.value());
  }

  /** The rules whose first premise gave {@code first}. */
  private Conclusion proceed(Expr term, Expr first, PMap<String, Expr> environment) {
    if (first.is(Form.TYPE_ERROR)) {
      return new Conclusion("EvalPropagate" + SmallStep.propagation(term), first);
    }
    return switch (term.form()) {
      case UNARY -> evaluated(values.unary(term, first));
      case BINARY -> binary(term, first, environment);
      case CONDITIONAL ->
          Values.toBoolean(first)
              ? new Conclusion("EvalIfTrue", evaluate(term.part(1), environment))
              : new Conclusion("EvalIfFalse", evaluate(term.part(2), environment));
      case CONST ->
          new Conclusion(
              "EvalConst",
              evaluate(term.part(1), environment.plus(term.binders().get(0).name(), first)));
      case PRINT -> {
        run.log(Values.display(first));
        yield new Conclusion("EvalPrint", Expr.constant(Nullish.UNDEFINED, term.place()));
      }
      default -> call(term, first, environment);
    };
  }

  private Conclusion binary(Expr term, Expr left, PMap<String, Expr> environment) {
    Expr right = term.part(1);
    return switch (term.operator()) {
      case "," -> new Conclusion("EvalSeq", evaluate(right, environment));
      case "&&" ->
          Values.toBoolean(left)
              ? new Conclusion("EvalAndTrue", evaluate(right, environment))
              : new Conclusion("EvalAndFalse", left);
      case "||" ->
          Values.toBoolean(left)
              ? new Conclusion("EvalOrTrue", left)
              : new Conclusion("EvalOrFalse", evaluate(right, environment));
      default ->
          Values.isEquality(term) && left.is(Form.FUNCTION)
              ? new Conclusion("EvalTypeErrorEquality1", Values.typeError(term))
              : operate(term, left, evaluate(right, environment));
    };
  }

  private Conclusion operate(Expr term, Expr left, Expr right) {
    if (right.is(Form.TYPE_ERROR)) {
      return new Conclusion("EvalPropagateBinary2", right);
    } else if (Values.isEquality(term) && right.is(Form.FUNCTION)) {
      return new Conclusion("EvalTypeErrorEquality2", Values.typeError(term));
    }
    return evaluated(values.binary(term, left, right));
  }

  private Conclusion call(Expr term, Expr callee, PMap<String, Expr> environment) {
    if (!callee.is(Form.FUNCTION)) {
      return new Conclusion("EvalTypeErrorCall", Values.typeError(term));
    }
    Expr argument = evaluate(term.argument(), environment);
    if (argument.is(Form.TYPE_ERROR)) {
      return new Conclusion("EvalPropagateCall2", argument);
    }
    boolean named = callee.binders().size() == 2;
    PMap<String, Expr> inside =
        named ? environment.plus(callee.binders().get(0).name(), callee) : environment;
    Expr value = evaluate(callee.body(), inside.plus(callee.parameter().name(), argument));
    return new Conclusion(named ? "EvalCallRec" : "EvalCall", value);
  }

  private static Conclusion evaluated(Values.Result result) {
    return new Conclusion("Eval" + result.rule(), result.value());
  }
}

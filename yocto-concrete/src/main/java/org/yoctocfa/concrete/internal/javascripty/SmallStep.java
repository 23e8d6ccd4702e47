package org.yoctocfa.concrete.internal.javascripty;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.paper.Reductions;
import org.yoctocfa.concrete.internal.paper.StepCounter;
import org.yoctocfa.concrete.internal.paper.TermFrame;
import org.yoctocfa.syntax.internal.term.Binder;
import org.yoctocfa.syntax.internal.term.Expr;
import org.yoctocfa.syntax.internal.term.Form;
import org.yoctocfa.syntax.internal.tree.Nullish;

/**
 * Figures 7 to 9. The SEARCH rules that led to one redex are kept as a context, so that the search
 * for the next goes on from there and a step does not cost the depth of the term.
 */
public final class SmallStep {
  private final StepCounter run;
  private final Values values;
  private final Deque<Search> context = new ArrayDeque<>();
  private Expr focus;

  /** A SEARCH rule that applies, and the part that it leads into. */
  private record Search(String rule, TermFrame frame) {}

  private record Contraction(String rule, Expr contractum) {}

  public SmallStep(Expr term, StepCounter run) {
    this.run = run;
    this.values = new Values(run);
    this.focus = term;
  }

  /** Steps until the term is a value. */
  public Expr finish() {
    while (!context.isEmpty() || !focus.isValue()) {
      step();
    }
    return focus;
  }

  /** Takes one step; false if the term is a value. */
  public boolean step() {
    if (focus.isValue()) {
      if (context.isEmpty()) {
        return false;
      }
      focus = context.pop().frame().plug(focus);
    }
    for (Search search = search(focus); search != null; search = search(focus)) {
      context.push(search);
      focus = focus.part(search.frame().hole());
    }
    if (focus.is(Form.VARIABLE)) {
      throw run.undefined(focus);
    }
    run.step();
    Contraction contraction = contract(focus);
    if (run.isTraced()) {
      trace(contraction);
    }
    focus = contraction.contractum();
    return true;
  }

  /** The whole term. */
  public Expr term() {
    Expr term = focus;
    for (Search search : context) {
      term = search.frame().plug(term);
    }
    return term;
  }

  /** Figure 8. Null if the term is itself the redex. */
  private static @Nullable Search search(Expr term) {
    return switch (term.form()) {
      case UNARY -> into(term, 0, "SearchUnary");
      case PRINT -> into(term, 0, "SearchPrint");
      case CONDITIONAL -> into(term, 0, "SearchIf");
      case CONST -> into(term, 0, "SearchConst");
      case CALL ->
          term.callee().is(Form.FUNCTION)
              ? into(term, 1, "SearchCall2")
              : into(term, 0, "SearchCall1");
      case BINARY -> {
        Expr left = term.part(0);
        if (!left.isValue() || left.is(Form.TYPE_ERROR)) {
          yield into(term, 0, "SearchBinary1");
        }
        yield switch (term.operator()) {
          case ",", "&&", "||" -> null;
          case "===", "!==" -> left.is(Form.FUNCTION) ? null : into(term, 1, "SearchEquality2");
          default -> into(term, 1, "SearchBinaryArith2");
        };
      }
      default -> null;
    };
  }

  private static @Nullable Search into(Expr term, int part, String rule) {
    return term.part(part).isValue() ? null : new Search(rule, new TermFrame(term, part));
  }

  /** Figures 7 and 9. */
  private Contraction contract(Expr redex) {
    Expr first = redex.part(0);
    if (first.is(Form.TYPE_ERROR)) {
      return new Contraction("Propagate" + propagation(redex), first);
    }
    return switch (redex.form()) {
      case UNARY -> done(values.unary(redex, first));
      case BINARY -> binary(redex, first, redex.part(1));
      case CONDITIONAL ->
          Values.toBoolean(first)
              ? new Contraction("DoIfTrue", redex.part(1))
              : new Contraction("DoIfFalse", redex.part(2));
      case CONST ->
          new Contraction("DoConst", substitute(redex.part(1), first, redex.binders().get(0)));
      case PRINT -> {
        run.log(Values.display(first));
        yield new Contraction("DoPrint", Expr.constant(Nullish.UNDEFINED, redex.place()));
      }
      default -> call(redex, first, redex.argument());
    };
  }

  /** The name of the rule by which a type error in the first part spreads, after "Propagate". */
  static String propagation(Expr term) {
    return switch (term.form()) {
      case UNARY -> "Unary";
      case BINARY -> "Binary1";
      case CONDITIONAL -> "If";
      case CONST -> "Const";
      case PRINT -> "Print";
      default -> "Call1";
    };
  }

  private Contraction binary(Expr redex, Expr left, Expr right) {
    return switch (redex.operator()) {
      case "," -> new Contraction("DoSeq", right);
      case "&&" ->
          Values.toBoolean(left)
              ? new Contraction("DoAndTrue", right)
              : new Contraction("DoAndFalse", left);
      case "||" ->
          Values.toBoolean(left)
              ? new Contraction("DoOrTrue", left)
              : new Contraction("DoOrFalse", right);
      default -> {
        if (Values.isEquality(redex) && left.is(Form.FUNCTION)) {
          yield new Contraction("TypeErrorEquality1", Values.typeError(redex));
        } else if (Values.isEquality(redex) && right.is(Form.FUNCTION)) {
          yield new Contraction("TypeErrorEquality2", Values.typeError(redex));
        } else if (right.is(Form.TYPE_ERROR)) {
          yield new Contraction("PropagateBinary2", right);
        }
        yield done(values.binary(redex, left, right));
      }
    };
  }

  private Contraction call(Expr redex, Expr callee, Expr argument) {
    if (!callee.is(Form.FUNCTION)) {
      return new Contraction("TypeErrorCall", Values.typeError(redex));
    } else if (argument.is(Form.TYPE_ERROR)) {
      return new Contraction("PropagateCall2", argument);
    } else if (callee.binders().size() == 1) {
      return new Contraction("DoCall", substitute(callee.body(), argument, callee.parameter()));
    }
    Binder name = callee.binders().get(0);
    boolean hidden = name.name().equals(callee.parameter().name());
    Expr body = hidden ? callee.body() : substitute(callee.body(), callee, name);
    return new Contraction("DoCallRec", substitute(body, argument, callee.parameter()));
  }

  private Expr substitute(Expr term, Expr value, Binder binder) {
    return run.substitution().apply(term, binder.name(), value);
  }

  private static Contraction done(Values.Result result) {
    return new Contraction("Do" + result.rule(), result.value());
  }

  private void trace(Contraction contraction) {
    boolean abridged = context.size() > Reductions.MOST_LAYERS;
    Deque<String> rules = new ArrayDeque<>();
    Expr around = Reductions.hole(focus.place());
    for (Search search : context) {
      if (abridged && rules.size() == Reductions.NEAREST_LAYERS) {
        around = Reductions.excerpt(around);
        break;
      }
      rules.push(search.rule());
      around = search.frame().plug(around);
    }
    run.trace(
        Reductions.describe(
            contraction.rule(), List.copyOf(rules), around, focus, contraction.contractum()));
  }
}

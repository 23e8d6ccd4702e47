package org.yoctocfa.concrete.internal.regexp;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.regexp.PatternOp.Kind;
import org.yoctocfa.syntax.internal.regexp.Folding;
import org.yoctocfa.syntax.internal.regexp.PatternTerm;
import org.yoctocfa.syntax.internal.regexp.RegularExpression;

/** A regular expression as instructions for {@link Backtracker}. */
public final class CompiledPattern {
  /** A search was given up. */
  public static final class OutOfSteps extends RuntimeException {
    private static final long serialVersionUID = 1L;

    OutOfSteps() {
      super(null, null, false, false);
    }
  }

  final RegularExpression expression;
  final Folding folding;
  final PatternOp[] code;

  /** The first registers are the start and end of the match and of each group. */
  final int spans;

  int registers;

  private final List<PatternOp> emitted = new ArrayList<>();

  public CompiledPattern(RegularExpression expression) {
    this.expression = expression;
    this.folding = Folding.of(expression.flags());
    this.spans = 2 * (expression.groupNames().size() + 1);
    this.registers = spans;
    compile(expression.body(), false);
    emit(Kind.ACCEPT, false);
    this.code = emitted.toArray(new PatternOp[0]);
  }

  /**
   * The spans of the first match at or after an index, or only at it if {@code sticky}: a start and
   * an end for the match and for each group, -1 where a group took no part.
   *
   * @throws OutOfSteps if that takes more than {@code maxSteps}
   */
  public int @Nullable [] find(String text, int from, boolean sticky, long maxSteps) {
    return new Backtracker(this, text, maxSteps).find(from, sticky);
  }

  public boolean isUnicode() {
    return expression.isUnicode();
  }

  public boolean has(char flag) {
    return expression.has(flag);
  }

  private void compile(PatternTerm term, boolean backward) {
    if (isCharacter(term)) {
      emit(Kind.CHARACTER, backward).test = new CharacterTest(term, folding);
    } else if (term instanceof PatternTerm.Strings strings) {
      PatternOp op = emit(Kind.STRINGS, backward);
      op.strings = strings.members();
      op.most = strings.length();
    } else if (term instanceof PatternTerm.Sequence sequence) {
      List<PatternTerm> terms = sequence.terms();
      for (int i = 0; i < terms.size(); i++) {
        compile(terms.get(backward ? terms.size() - 1 - i : i), backward);
      }
    } else if (term instanceof PatternTerm.Choice choice) {
      choice(choice.alternatives(), backward);
    } else if (term instanceof PatternTerm.Group group) {
      group(group, backward);
    } else if (term instanceof PatternTerm.Repeat repeat) {
      repeat(repeat, backward);
    } else if (term instanceof PatternTerm.Look look) {
      PatternOp op = emit(Kind.LOOK, backward);
      op.negated = look.negated();
      compile(look.body(), look.behind());
      emit(Kind.ACCEPT, backward);
      op.target = emitted.size();
    } else if (term instanceof PatternTerm.Backreference reference) {
      emit(Kind.BACKREFERENCE, backward).register = 2 * reference.number();
    } else if (term instanceof PatternTerm.NamedReference reference) {
      compile(
          new PatternTerm.Backreference(expression.groupNames().indexOf(reference.name()) + 1),
          backward);
    } else {
      Kind kind =
          term == PatternTerm.Anchor.START
              ? Kind.START
              : term == PatternTerm.Anchor.END ? Kind.END : Kind.BOUNDARY;
      emit(kind, backward).negated = term == PatternTerm.Anchor.NOT_WORD_BOUNDARY;
    }
  }

  private void choice(List<PatternTerm> alternatives, boolean backward) {
    List<PatternOp> exits = new ArrayList<>();
    for (PatternTerm alternative : alternatives.subList(0, alternatives.size() - 1)) {
      PatternOp fork = emit(Kind.FORK, backward);
      compile(alternative, backward);
      exits.add(emit(Kind.JUMP, backward));
      fork.target = emitted.size();
    }
    compile(alternatives.get(alternatives.size() - 1), backward);
    for (PatternOp exit : exits) {
      exit.target = emitted.size();
    }
  }

  private void group(PatternTerm.Group group, boolean backward) {
    emit(Kind.MARK, backward).register = 2 * group.number() + (backward ? 1 : 0);
    compile(group.body(), backward);
    emit(Kind.MARK, backward).register = 2 * group.number() + (backward ? 0 : 1);
  }

  private void repeat(PatternTerm.Repeat repeat, boolean backward) {
    if (isCharacter(repeat.body()) && repeat.greedy() && !backward) {
      bounded(Kind.RUN, repeat).test = new CharacterTest(repeat.body(), folding);
      return;
    }
    int count = registers++;
    int start = registers++;
    fill(count, count + 1, 0);
    int head = emitted.size();
    PatternOp loop = bounded(Kind.LOOP, repeat);
    loop.register = count;
    emit(Kind.MARK, backward).register = start;
    fill(2 * (repeat.groupsBefore() + 1), 2 * (repeat.groupsAfter() + 1), -1);
    compile(repeat.body(), backward);
    PatternOp round = emit(Kind.ROUND, backward);
    round.register = start;
    round.target = head;
    loop.target = emitted.size();
  }

  private PatternOp bounded(Kind kind, PatternTerm.Repeat repeat) {
    PatternOp op = emit(kind, false);
    op.least = repeat.least();
    op.most = repeat.most();
    op.greedy = repeat.greedy();
    return op;
  }

  private void fill(int from, int to, int value) {
    PatternOp op = emit(Kind.FILL, false);
    op.register = from;
    op.most = to;
    op.least = value;
  }

  private PatternOp emit(Kind kind, boolean backward) {
    PatternOp op = new PatternOp(kind, backward);
    emitted.add(op);
    return op;
  }

  private static boolean isCharacter(PatternTerm term) {
    return term instanceof PatternTerm.Literal || term instanceof PatternTerm.CharacterClass;
  }
}

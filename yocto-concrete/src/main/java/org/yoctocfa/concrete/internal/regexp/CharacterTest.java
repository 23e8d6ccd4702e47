package org.yoctocfa.concrete.internal.regexp;

import org.yoctocfa.syntax.internal.regexp.Term;

/** Whether a character matches a literal or a class. The answers for ASCII are worked out first. */
final class CharacterTest {
  static final CharacterTest NOTHING = new CharacterTest(new Term.Literal(-1), Folding.NONE);

  private final Term atom;
  private final Folding folding;
  private final boolean[] ascii = new boolean[128];

  CharacterTest(Term atom, Folding folding) {
    this.atom = atom;
    this.folding = folding;
    if (folding == Folding.NONE && atom instanceof Term.Literal literal) {
      if (literal.character() >= 0 && literal.character() < ascii.length) {
        ascii[literal.character()] = true;
      }
      return;
    }
    for (int c = 0; c < ascii.length; c++) {
      ascii[c] = decide(c);
    }
  }

  boolean passes(int c) {
    return c < ascii.length ? ascii[c] : decide(c);
  }

  private boolean decide(int c) {
    if (atom instanceof Term.Literal literal) {
      return folding.fold(c) == folding.fold(literal.character());
    }
    Term.CharacterClass set = (Term.CharacterClass) atom;
    int folded = folding.fold(c);
    boolean member =
        set.members().test(c)
            || (folding != Folding.NONE
                && (holds(set, Character.toUpperCase(c), folded)
                    || holds(set, Character.toLowerCase(folded), folded)
                    || holds(set, Character.toUpperCase(folded), folded)));
    return member != set.negated();
  }

  private boolean holds(Term.CharacterClass set, int variant, int folded) {
    return folding.fold(variant) == folded && set.members().test(variant);
  }
}

package org.yoctocfa.concrete.internal.regexp;

import java.util.HashMap;
import java.util.Map;
import org.yoctocfa.syntax.internal.regexp.Folding;
import org.yoctocfa.syntax.internal.regexp.PatternTerm;

/** Whether a character matches a literal or a class. The answers for ASCII are worked out first. */
final class CharacterTest {
  static final CharacterTest NOTHING = new CharacterTest(new PatternTerm.Literal(-1), Folding.NONE);

  private final PatternTerm atom;
  private final Folding folding;
  private final boolean[] ascii = new boolean[128];

  /** Finding the other cases of a character outside ASCII is slow. */
  private final Map<Integer, Boolean> decided = new HashMap<>(0);

  CharacterTest(PatternTerm atom, Folding folding) {
    this.atom = atom;
    this.folding = folding;
    if (folding == Folding.NONE && atom instanceof PatternTerm.Literal literal) {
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
    if (c < ascii.length) {
      return ascii[c];
    }
    return folding == Folding.NONE ? decide(c) : decided.computeIfAbsent(c, this::decide);
  }

  private boolean decide(int c) {
    if (atom instanceof PatternTerm.Literal literal) {
      return folding.fold(c) == folding.fold(literal.character());
    }
    PatternTerm.CharacterClass set = (PatternTerm.CharacterClass) atom;
    return folding.finds(set.members(), c) != set.negated();
  }
}

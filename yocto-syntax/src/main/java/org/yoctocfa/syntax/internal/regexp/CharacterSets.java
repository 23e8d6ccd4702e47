package org.yoctocfa.syntax.internal.regexp;

import java.util.List;
import java.util.function.IntPredicate;

/** Ways to make sets of characters from others. They are tested, and never listed. */
final class CharacterSets {
  private CharacterSets() {}

  static IntPredicate range(int first, int last) {
    return new Range(first, last);
  }

  static IntPredicate union(List<IntPredicate> parts) {
    return new Union(parts, false);
  }

  static IntPredicate complement(IntPredicate set) {
    return new Union(List.of(set), true);
  }

  /** The set with the other cases of its characters. */
  static IntPredicate closed(IntPredicate set, Folding folding) {
    return folding == Folding.NONE ? set : new Closed(set, folding);
  }

  /** The characters of a literal or of a class that is not negated. */
  static IntPredicate of(PatternTerm atom) {
    return atom instanceof PatternTerm.Literal literal
        ? range(literal.character(), literal.character())
        : ((PatternTerm.CharacterClass) atom).members();
  }

  private record Range(int first, int last) implements IntPredicate {
    @Override
    public boolean test(int character) {
      return character >= first && character <= last;
    }
  }

  /** Holds a character if any part does; or, if {@code negated}, if none does. */
  private record Union(List<IntPredicate> parts, boolean negated) implements IntPredicate {
    @Override
    public boolean test(int character) {
      for (IntPredicate part : parts) {
        if (part.test(character)) {
          return !negated;
        }
      }
      return negated;
    }
  }

  private record Closed(IntPredicate set, Folding folding) implements IntPredicate {
    @Override
    public boolean test(int character) {
      return folding.finds(set, character);
    }
  }
}

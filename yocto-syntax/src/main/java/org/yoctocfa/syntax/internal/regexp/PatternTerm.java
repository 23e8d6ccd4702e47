package org.yoctocfa.syntax.internal.regexp;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;

/** A part of a regular expression. */
public sealed interface PatternTerm {
  record Sequence(List<PatternTerm> terms) implements PatternTerm {}

  record Choice(List<PatternTerm> alternatives) implements PatternTerm {}

  /** A code point under the flag {@code u} or {@code v}, and else a code unit. */
  record Literal(int character) implements PatternTerm {}

  /** Case is ignored before the class is negated, so the negation is kept apart. */
  record CharacterClass(IntPredicate members, boolean negated) implements PatternTerm {}

  /** Any of some folded strings, all of one length in code units. */
  record Strings(Set<String> members, int length) implements PatternTerm {}

  record Group(int number, PatternTerm body) implements PatternTerm {}

  /** The body holds the groups after {@code groupsBefore}, up to {@code groupsAfter}. */
  record Repeat(
      PatternTerm body, int least, int most, boolean greedy, int groupsBefore, int groupsAfter)
      implements PatternTerm {}

  record Look(PatternTerm body, boolean behind, boolean negated) implements PatternTerm {}

  record Backreference(int number) implements PatternTerm {}

  record NamedReference(String name) implements PatternTerm {}

  enum Anchor implements PatternTerm {
    START,
    END,
    WORD_BOUNDARY,
    NOT_WORD_BOUNDARY
  }
}

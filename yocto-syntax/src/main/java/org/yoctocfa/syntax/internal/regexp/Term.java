package org.yoctocfa.syntax.internal.regexp;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;

/** A part of a regular expression. */
public sealed interface Term {
  record Sequence(List<Term> terms) implements Term {}

  record Choice(List<Term> alternatives) implements Term {}

  /** A code point under the flag {@code u} or {@code v}, and else a code unit. */
  record Literal(int character) implements Term {}

  /** Case is ignored before the class is negated, so the negation is kept apart. */
  record CharacterClass(IntPredicate members, boolean negated) implements Term {}

  /** Any of some folded strings, all of one length in code units. */
  record Strings(Set<String> members, int length) implements Term {}

  record Group(int number, Term body) implements Term {}

  /** The body holds the groups after {@code groupsBefore}, up to {@code groupsAfter}. */
  record Repeat(Term body, int least, int most, boolean greedy, int groupsBefore, int groupsAfter)
      implements Term {}

  record Look(Term body, boolean behind, boolean negated) implements Term {}

  record Backreference(int number) implements Term {}

  record NamedReference(String name) implements Term {}

  enum Anchor implements Term {
    START,
    END,
    WORD_BOUNDARY,
    NOT_WORD_BOUNDARY
  }
}

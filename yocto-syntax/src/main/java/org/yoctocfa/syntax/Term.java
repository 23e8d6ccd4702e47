package org.yoctocfa.syntax;

import java.util.Set;
import org.yoctocfa.syntax.internal.modules.ParsedProgram;
import org.yoctocfa.syntax.internal.subset.Subsets;

/**
 * A term of {@code yocto}, {@code javascripty} or {@code pure}: a program, or what reduction has
 * made of one. Immutable, and not for implementing.
 */
public interface Term {
  /**
   * The term that a program is.
   *
   * @throws IllegalArgumentException if the program is in {@code js} or {@code scopes}
   */
  static Term of(Program program) {
    return Subsets.term(ParsedProgram.of(program).tree(), program.language());
  }

  /** The text that this term is, or stems from. */
  Place place();

  /** The names that it uses without binding them. */
  Set<String> freeVariables();

  /** Whether it is a constant, a function, {@code typeerror}, or a list or map of such. */
  boolean isValue();

  /** Whether the two terms differ at most in the names of their bound variables. */
  boolean isAlphaEquivalent(Term other);

  /** The term on one line: in source syntax, but for a letrec, which is {@code ⟨M | x = N⟩}. */
  @Override
  String toString();
}

package org.yoctocfa.analysis;

import java.util.List;
import java.util.Set;

/** What an expression or variable may hold. Not for implementing. */
public interface AbstractValue {
  /** Whether it holds nothing: the code is never reached, or never finishes. */
  boolean isEmpty();

  /** The user's functions among it, by id. An unknown value may be any that has escaped. */
  List<Result.Function> functions();

  /** Whether it may be this Double, BigInteger, String or Boolean. */
  boolean mayBe(Object primitive);

  /** Whether it may be {@code undefined}. */
  boolean mayBeUndefined();

  /** Whether it may be {@code null}. */
  boolean mayBeNull();

  /** What {@code typeof} may say of it. */
  Set<String> types();

  /** The names of the {@link Label}s that it may have itself, whatever its objects hold. */
  default Set<String> labels() {
    return Set.of();
  }

  /** As reports print it: {@code 3 | undefined | function f}. */
  String text();
}

package org.yoctocfa.analysis;

import java.util.List;
import java.util.Set;
import org.yoctocfa.concrete.RunValue;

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

  /**
   * The objects and functions among it; for an unknown value, also all that have escaped. This is
   * one of the {@linkplain Analyzer#withDetails details}.
   */
  default List<AbstractObject> objects() {
    throw new UnsupportedOperationException();
  }

  /** Whether it may be this value of a run of the same program. */
  default boolean covers(RunValue value) {
    throw new UnsupportedOperationException();
  }

  /** As reports print it: {@code 3 | undefined | function f}. */
  String text();
}

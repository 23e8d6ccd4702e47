package org.yoctocfa.analysis.internal.semantics;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Case;
import org.yoctocfa.analysis.internal.domain.Key;

/** What an instruction does with the result of a function that it has invoked. */
public final class Resume {
  enum Kind {
    RESULT,
    CONSTRUCTED,
    NOTED,
    ESCAPES,
    ANSWERED
  }

  /** It is the instruction's result, if that has one. */
  public static final Resume RESULT = new Resume(Kind.RESULT, null);

  /** Unknown code gets it. */
  static final Resume ESCAPES = new Resume(Kind.ESCAPES, null);

  /** Unknown code has run for an operation on an object, which now gives any answer that it can. */
  static final Resume ANSWERED = new Resume(Kind.ANSWERED, null);

  private final Kind kind;
  private final @Nullable Case detail;

  private Resume(Kind kind, @Nullable Case detail) {
    this.kind = kind;
    this.detail = detail;
  }

  /** It is the result if it is an object; else this instance is. */
  static Resume constructing(Address instance) {
    return new Resume(Kind.CONSTRUCTED, instance);
  }

  /** It is the result, and the case of this key. */
  static Resume noting(Key key) {
    return new Resume(Kind.NOTED, key);
  }

  Kind kind() {
    return kind;
  }

  Case detail() {
    return Objects.requireNonNull(detail);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Resume resume && kind == resume.kind && detail == resume.detail;
  }

  @Override
  public int hashCode() {
    return kind.ordinal() + 4 * Objects.hashCode(detail);
  }
}

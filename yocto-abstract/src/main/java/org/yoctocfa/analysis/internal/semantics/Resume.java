package org.yoctocfa.analysis.internal.semantics;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Case;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Labels;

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
  private final Labels added;
  private final int removed;

  private Resume(Kind kind, @Nullable Case detail) {
    this(kind, detail, Labels.NONE, 0);
  }

  private Resume(Kind kind, @Nullable Case detail, Labels added, int removed) {
    this.added = added;
    this.removed = removed;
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

  /**
   * The same, for a result that gains some labels and loses the bits of others. It differs with the
   * labels, so that an engine delivers the result again when they grow.
   */
  public Resume relabelling(Labels gained, int lost) {
    return gained.isEmpty() && lost == 0 ? this : new Resume(kind, detail, gained, lost);
  }

  public Labels added() {
    return added;
  }

  public int removed() {
    return removed;
  }

  Kind kind() {
    return kind;
  }

  Case detail() {
    return Objects.requireNonNull(detail);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Resume resume
        && kind == resume.kind
        && detail == resume.detail
        && added.bits() == resume.added.bits()
        && removed == resume.removed;
  }

  @Override
  public int hashCode() {
    return kind.ordinal() + 4 * Objects.hashCode(detail);
  }
}

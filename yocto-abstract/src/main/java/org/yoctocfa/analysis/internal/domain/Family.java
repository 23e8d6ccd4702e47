package org.yoctocfa.analysis.internal.domain;

import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.ObjectKind;

/**
 * Objects that are alike enough for one summary object to stand for them.
 *
 * @param constructor for instances, the function that made them
 */
public record Family(ObjectKind kind, Role role, @Nullable CoreFunction constructor) {
  /** What the objects are to the program. */
  public enum Role {
    ORDINARY,
    /** The objects that plain functions are born with. */
    PROTOTYPE,
    BUILT_IN,
    BUILT_IN_CONSTRUCTOR
  }

  static Family of(ObjectKind kind, Role role) {
    return new Family(kind, role, null);
  }

  public boolean isBuiltIn() {
    return role == Role.BUILT_IN || role == Role.BUILT_IN_CONSTRUCTOR;
  }

  /** The family that also holds the instances of other constructors. */
  public Family withAnyConstructor() {
    return constructor == null ? this : of(kind, role);
  }

  // Written out, since a record's own are slow to link.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Family family
        && kind == family.kind
        && role == family.role
        && constructor == family.constructor;
  }

  @Override
  public int hashCode() {
    return (kind.ordinal() * 4 + role.ordinal()) * 31
        + (constructor == null ? 0 : constructor.header().place().start());
  }
}

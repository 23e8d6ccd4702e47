package org.yoctocfa.analysis.internal.domain;

/**
 * What may be found under one key of an address: a value, accessors, or nothing. A variable is a
 * property that is absent while it is uninitialized.
 *
 * @param flags what it may be; that it may be writable and configurable goes without saying
 */
public record Property(Value value, Value getters, Value setters, int flags) {
  /** It may not exist. */
  public static final int MISSING = 1;

  /** It does not exist yet, but will before anything reads it. Only writes see that. */
  public static final int DEFINITELY_INITIALIZED = 2;

  public static final int ACCESSOR = 4;
  public static final int ENUMERABLE = 8;
  public static final int HIDDEN = 16;
  public static final int READ_ONLY = 32;

  /** It may not be configurable. */
  public static final int LOCKED = 64;

  /** The search for it may reach a proxy, whose traps then decide. */
  public static final int INTERCEPTED = 128;

  public static final Property NONE = of(Value.BOTTOM, 0);
  public static final Property ABSENT = of(Value.BOTTOM, MISSING);
  public static final Property PENDING = of(Value.BOTTOM, DEFINITELY_INITIALIZED);

  public static Property of(Value value, int flags) {
    return new Property(value, Value.BOTTOM, Value.BOTTOM, flags);
  }

  /** A variable's or a slot's. */
  public static Property of(Value value) {
    return of(value, 0);
  }

  /** Whether any of these flags is set. */
  public boolean mayBe(int any) {
    return (flags & any) != 0;
  }

  public boolean mayExist() {
    return !value.isBottom() || mayBe(ACCESSOR);
  }

  public Property without(int removed) {
    return mayBe(removed) ? new Property(value, getters, setters, flags & ~removed) : this;
  }

  /** This very property if the other adds nothing. */
  public Property merge(Property other, Merge merge) {
    if (this == other) {
      return this;
    } else if (this == NONE && !other.value.hasObjects() && !other.mayBe(ACCESSOR)) {
      return other;
    }
    boolean accessor = other.mayBe(ACCESSOR);
    Value values = merge.apply(value, other.value);
    Value gets = accessor ? merge.apply(getters, other.getters) : getters;
    Value sets = accessor ? merge.apply(setters, other.setters) : setters;
    int all = flags | other.flags;
    if (is(values, gets, sets, all)) {
      return this;
    }
    return other.is(values, gets, sets, all) ? other : new Property(values, gets, sets, all);
  }

  private boolean is(Value values, Value gets, Value sets, int all) {
    return values == value && gets == getters && sets == setters && all == flags;
  }

  /** As {@link Value#shape}. */
  public long shape() {
    return ((value.shape() * 31 + getters.shape()) * 31 + setters.shape()) * 131 + flags;
  }
}

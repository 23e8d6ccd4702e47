package org.yoctocfa.analysis.internal.value;

import org.jspecify.annotations.Nullable;

/** Names one part of what an address holds. Interned by {@link Addresses}. */
public final class Key {
  /** Unknown keys are kept apart by sort: an unknown index is never a name. */
  public enum Sort {
    NAME,
    /** Any string that a number prints as. */
    INDEX,
    SYMBOL,
    /** Hidden from the program. */
    SLOT
  }

  /** Reading it gives all properties of its sort; writing it may hit any of them. */
  public static final Key ANY_NAME = new Key(0, Sort.NAME, "any name", null, true);

  public static final Key ANY_INDEX = new Key(1, Sort.INDEX, "any index", null, true);

  /** Only read: what was written to {@code ANY_NAME}, and so may be under a name not listed. */
  public static final Key OTHER_NAME = new Key(2, Sort.NAME, "any name", null, true);

  public static final Key OTHER_INDEX = new Key(3, Sort.INDEX, "any index", null, true);

  /** The value of a variable. */
  public static final Key CONTENT = new Key(4, Sort.SLOT, "content", null, true);

  public static final Key PROTOTYPE = new Key(5, Sort.SLOT, "prototype", null, true);

  /** Holds something once the object may have stopped being extensible. */
  public static final Key CLOSED = new Key(6, Sort.SLOT, "closed", null, true);

  public static final Key LENGTH = new Key(7, Sort.NAME, "length", null, true);

  static final int RESERVED = 8;

  private final int id;
  private final Sort sort;
  private final String name;
  private final @Nullable Address symbol;
  private final boolean spelled;

  Key(int id, Sort sort, String name, @Nullable Address symbol, boolean spelled) {
    this.id = id;
    this.sort = sort;
    this.name = name;
    this.symbol = symbol;
    this.spelled = spelled;
  }

  public int id() {
    return id;
  }

  public Sort sort() {
    return sort;
  }

  public String name() {
    return name;
  }

  public @Nullable Address symbol() {
    return symbol;
  }

  /** Whether it is one of the finitely many keys that were not computed by the analysis. */
  public boolean isSpelled() {
    return spelled;
  }

  public boolean isAny() {
    return this == ANY_NAME || this == ANY_INDEX;
  }

  public boolean isOther() {
    return this == OTHER_NAME || this == OTHER_INDEX;
  }

  public boolean isString() {
    return sort == Sort.NAME || sort == Sort.INDEX;
  }

  /** Whether it stands for one concrete key. */
  public boolean isExact() {
    return !isAny() && !isOther() && (symbol == null || symbol.isUnique());
  }

  /** For a string key, the key that stands for all of its sort. */
  public Key any() {
    return sort == Sort.INDEX ? ANY_INDEX : ANY_NAME;
  }

  /** For a string key, the key under which unknown writes of its sort are kept. */
  public Key other() {
    return sort == Sort.INDEX ? OTHER_INDEX : OTHER_NAME;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return id;
  }

  @Override
  public String toString() {
    return name;
  }
}

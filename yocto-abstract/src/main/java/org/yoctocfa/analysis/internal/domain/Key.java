package org.yoctocfa.analysis.internal.domain;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.lattice.Texts;

/** Names one part of what an address holds. Interned by {@link Addresses}. */
public final class Key implements Case {
  /** Unknown keys are kept apart by sort: an unknown index is never a name. */
  public enum Sort {
    /**
     * An identifier-like name: letters and underscores, as the names that all objects inherit are.
     */
    NAME,
    /** A string that is neither such a name nor an index. */
    OTHER_STRING,
    /** Any string that a number prints as. */
    INDEX,
    SYMBOL,
    /** Hidden from the program. */
    SLOT;

    /** The sort of a key that is this string. */
    public static Sort of(String name) {
      return Texts.isNumeric(name) ? INDEX : Texts.isIdentifierLike(name) ? NAME : OTHER_STRING;
    }
  }

  /** With the id of an address, the name of a slot that {@link #isEscapedMember}. */
  static final String ESCAPED = "escaped ";

  /** Reading it gives all properties of its sort; writing it may hit any of them. */
  public static final Key ANY_NAME = new Key(0, Sort.NAME, "any name", null, true);

  public static final Key ANY_OTHER_STRING =
      new Key(1, Sort.OTHER_STRING, "any other string", null, true);
  public static final Key ANY_INDEX = new Key(2, Sort.INDEX, "any index", null, true);

  /** Each at the ordinal of its sort. */
  public static final List<Key> ANY = List.of(ANY_NAME, ANY_OTHER_STRING, ANY_INDEX);

  private static final List<Key> UNLISTED =
      List.of(
          new Key(3, Sort.NAME, "unlisted name", null, true),
          new Key(4, Sort.OTHER_STRING, "unlisted other string", null, true),
          new Key(5, Sort.INDEX, "unlisted index", null, true));

  /** The value of a variable. */
  public static final Key CONTENT = new Key(6, Sort.SLOT, "content", null, true);

  public static final Key PROTOTYPE = new Key(7, Sort.SLOT, "prototype", null, true);

  /** Holds something once the object may have stopped being extensible. */
  public static final Key CLOSED = new Key(8, Sort.SLOT, "closed", null, true);

  public static final Key LENGTH = new Key(9, Sort.NAME, "length", null, true);

  static final int RESERVED = 10;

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

  /** Whether it is a slot by which the unknown address lists an escaped object. */
  public boolean isEscapedMember() {
    return sort() == Sort.SLOT && name().startsWith(ESCAPED);
  }

  /** The id of the object that it lists, if it {@link #isEscapedMember}. */
  public int escapedId() {
    return Integer.parseInt(name.substring(ESCAPED.length()));
  }

  public boolean isAny() {
    return id <= ANY_INDEX.id;
  }

  public boolean isUnlisted() {
    return id > ANY_INDEX.id && id < CONTENT.id;
  }

  public boolean isString() {
    return sort != Sort.SYMBOL && sort != Sort.SLOT;
  }

  /** Whether it stands for one concrete key. */
  public boolean isExact() {
    return !isAny() && !isUnlisted() && (symbol == null || symbol.isSingleton());
  }

  /** For a string key, the key that stands for all of its sort. */
  public Key any() {
    return ANY.get(sort.ordinal());
  }

  /** For a string key, the key that reads as any of its sort which is not listed. */
  public Key unlisted() {
    return UNLISTED.get(sort.ordinal());
  }

  /** Whether it is the slot of a private element, which an object may lack. */
  public boolean isPrivate() {
    return sort == Sort.SLOT && name.startsWith("#");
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

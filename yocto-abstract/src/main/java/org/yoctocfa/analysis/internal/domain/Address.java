package org.yoctocfa.analysis.internal.domain;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.library.Builtin;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.ObjectKind;
import org.yoctocfa.syntax.internal.core.Site;

/** An abstract object, symbol or binding: all concrete ones made at one site in one context. */
public final class Address implements Case {
  /** What it stands for. */
  public enum Sort {
    BINDING,
    /** What the instruction at its origin makes. */
    ALLOCATED,
    /** The one object or symbol of the library that is its origin. */
    INTRINSIC,
    /** All errors of one type that instructions raise themselves. */
    ERROR,
    /** Any object, or any symbol, that unknown code has: its own, or one that has escaped. */
    UNKNOWN,
    /** The members of built-in prototypes, which an unknown name is assumed not to select. */
    ASSUMED_AWAY,
    /** A primitive, where a table has it as a key. */
    CONSTANT,
    /** Many addresses of one family, merged because a set of them grew too large. */
    SUMMARY,
    /** The summary of last resort, whose members are of any kind. */
    TOP
  }

  /** What an address holds before the program writes to it. */
  interface Initial {
    @Nullable Property get(Key key);

    Collection<Key> keys();

    default boolean isProxy() {
      return false;
    }
  }

  /**
   * What all objects of an address are.
   *
   * @param kind null for a symbol or a binding
   * @param function the code of a closure, or the constructor of an instance
   * @param family what it may be merged with; null if it is never merged
   */
  record Shape(
      Sort sort,
      @Nullable ObjectKind kind,
      @Nullable CoreFunction function,
      @Nullable Family family) {}

  private final int id;
  private final Shape shape;
  private final Origin origin;
  private final CallContext context;
  private final List<Address> environment;
  private final Initial initial;
  private final Value value;

  Address(
      int id,
      Shape shape,
      Origin origin,
      CallContext context,
      List<Address> environment,
      Initial initial) {
    this.id = id;
    this.shape = shape;
    this.origin = origin;
    this.context = context;
    this.environment = environment;
    this.initial = initial;
    AddressSet self = AddressSet.of(this, shape.sort == Sort.SUMMARY || shape.sort == Sort.TOP);
    this.value = shape.kind == null ? Value.ofSymbols(self) : Value.ofObjects(self);
  }

  public int id() {
    return id;
  }

  public Sort sort() {
    return shape.sort;
  }

  public @Nullable ObjectKind kind() {
    return shape.kind;
  }

  public @Nullable Family family() {
    return shape.family;
  }

  public Origin origin() {
    return origin;
  }

  /** The instruction that makes it, if one does. */
  public @Nullable Site site() {
    return origin instanceof Origin.Made made ? made.site() : null;
  }

  /** The object or symbol of the library that it is, if it is one. */
  public @Nullable Builtin builtin() {
    return origin instanceof Origin.Library library ? library.builtin() : null;
  }

  /** What reports call it if no instruction makes it. */
  public String description() {
    if (origin instanceof Origin.Library library) {
      return library.builtin().name();
    }
    return origin instanceof Origin.Described described
        ? described.description()
        : String.valueOf(site());
  }

  public CallContext context() {
    return context;
  }

  /** The bindings that a closure has captured. */
  public List<Address> environment() {
    return environment;
  }

  /** The value that points here and nowhere else. */
  public Value value() {
    return value;
  }

  public boolean isSummary() {
    return shape.sort == Sort.SUMMARY || isTop();
  }

  public boolean isTop() {
    return shape.sort == Sort.TOP;
  }

  /** Whether it may be of any kind. Its own is that of a function, so that it can be called. */
  public boolean isOfAnyKind() {
    return isTop() || isUnknown();
  }

  public boolean mayBeArray() {
    return shape.kind == ObjectKind.ARRAY || isTop();
  }

  /** Whether it stands for proxies. No summary object has one as a member. */
  public boolean isProxy() {
    return initial.isProxy();
  }

  public boolean isUnknown() {
    return shape.sort == Sort.UNKNOWN;
  }

  /** Whether it stands for at most one concrete thing in every run. */
  public boolean isSingleton() {
    return isBuiltIn() || shape.sort == Sort.CONSTANT || isStatic() || context.isExact();
  }

  private boolean isStatic() {
    return origin instanceof Origin.Bound bound && bound.variable().isStatic();
  }

  public boolean isBuiltIn() {
    return shape.sort == Sort.INTRINSIC;
  }

  /** Whether it exists from the start, without being allocated. */
  public boolean isPermanent() {
    return shape.sort == Sort.BINDING ? isStatic() : shape.sort != Sort.ALLOCATED;
  }

  public boolean isCallable() {
    return shape.kind == ObjectKind.FUNCTION;
  }

  /** The code of a closure, or the constructor of an instance. */
  public @Nullable CoreFunction function() {
    return shape.function;
  }

  /** The code of a function. */
  public CoreFunction code() {
    return origin instanceof Origin.Library library
        ? library.builtin().code()
        : Objects.requireNonNull(shape.function);
  }

  /** Whether its code is one of the {@link StandIns}, since it stands for functions of any code. */
  public boolean hasSyntheticCode() {
    return isSummary() || isUnknown();
  }

  /** Whether some function that it stands for may refuse {@code new}. */
  public boolean mayRefuseNew() {
    return hasSyntheticCode() || !isConstructor();
  }

  /** Whether some function that it stands for may be constructed. */
  public boolean isConstructor() {
    return origin instanceof Origin.Library library
        ? library.builtin().isConstructor()
        : code().kind().isConstructor();
  }

  /** What a key holds before it is written. Not for the keys that stand for any. */
  public Property initial(Key key) {
    Property property = initial.get(key);
    return property != null
        ? property
        : key.sort() == Key.Sort.SLOT && !key.isPrivate() && key.symbol() == null
            ? Property.NONE
            : Property.ABSENT;
  }

  /** The keys that it has from the start. */
  public Collection<Key> initialKeys() {
    return initial.keys();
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
    return (origin instanceof Origin.Bound bound ? bound.variable().name() : description())
        + "#"
        + id;
  }

  /** One with the same origin, which stands for any number of things and starts empty. */
  Address twin(int twinId, List<Address> captured, Initial empty) {
    return new Address(
        twinId,
        shape,
        origin,
        context.isExact() ? context.copy() : context,
        captured,
        isProxy() ? initial : empty);
  }

  /** The same for all addresses that only their contexts tell apart. */
  public List<Object> likeness() {
    return Arrays.asList(origin, shape, context.origin());
  }

  /** A symbol that stands for this address, whatever its sort, so that it can serve as a key. */
  public Value asSymbol() {
    return shape.kind == null ? value : Value.ofSymbols(value.objects());
  }
}

package org.yoctocfa.concrete.scopes;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What an identifier evaluates to: its name, and the environment that bound it at that moment. It
 * is read, written or deleted afterwards.
 */
public final class Reference {
  private final String name;
  private final Environment origin;
  private final @Nullable Environment base;
  private final int distance;
  private final boolean strict;

  Reference(
      String name, Environment origin, @Nullable Environment base, int distance, boolean strict) {
    this.name = name;
    this.origin = origin;
    this.base = base;
    this.distance = distance;
    this.strict = strict;
  }

  /** The environment that bound the name; empty if the reference is unresolvable. */
  public Optional<Environment> base() {
    return Optional.ofNullable(base);
  }

  /** How many environments the lookup passed over. */
  public int distance() {
    return distance;
  }

  /**
   * The value; {@code undefined} if there is no binding.
   *
   * @throws ReferenceException if the reference is strict and unresolvable
   */
  public Value get() {
    requireResolvableIfStrict();
    Environment.Binding binding = binding();
    return binding == null ? Value.undefined() : binding.value();
  }

  /**
   * Assigns. Sloppy code makes a global if there is no binding, and leaves an immutable one alone.
   *
   * @throws ReferenceException in those two cases, if the reference is strict
   */
  public void set(Value value) {
    requireResolvableIfStrict();
    // The binding may have been deleted or made since the lookup.
    Reference now = binding() != null ? this : (base == null ? origin : base).lookUp(name, strict);
    Environment.Binding binding = now.binding();
    if (now.base == null || binding == null) {
      origin.declareGlobal(name, value);
    } else if (binding.mutable()) {
      now.base.declare(name, value);
    } else if (strict) {
      throw new ReferenceException("TypeError: " + name + " is immutable");
    }
  }

  /**
   * Removes the binding, which may uncover an outer one.
   *
   * @return false only for an immutable binding, which stays
   * @throws ReferenceException if the reference is strict
   */
  public boolean delete() {
    if (strict) {
      throw new ReferenceException("ReferenceError: strict code cannot delete " + name);
    }
    Environment.Binding binding = binding();
    if (base != null && binding != null && binding.mutable()) {
      base.remove(name);
    }
    return binding == null || binding.mutable();
  }

  private Environment.@Nullable Binding binding() {
    return base == null ? null : base.bindings().get(name);
  }

  private void requireResolvableIfStrict() {
    if (strict && base == null) {
      throw new ReferenceException("ReferenceError: " + name + " is not defined");
    }
  }
}

package org.yoctocfa.concrete.scopes;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pcollections.OrderedPMap;
import org.pcollections.PMap;

/**
 * A reference to a persistent record of bindings, and to the environment that it delegates to. An
 * update replaces the record, so all who hold the environment see it, and no copy does. Not for use
 * by several threads at once.
 */
public final class Environment {
  private final @Nullable Environment outer;
  private final @Nullable Environment copied;
  private PMap<String, Binding> record;

  /** What a name is bound to. */
  public record Binding(Value value, boolean mutable) {}

  private Environment(
      @Nullable Environment outer, @Nullable Environment copied, PMap<String, Binding> record) {
    this.outer = outer;
    this.copied = copied;
    this.record = record;
  }

  /** An outermost environment, without bindings. */
  public static Environment global() {
    return new Environment(null, null, OrderedPMap.empty());
  }

  /** A new environment without bindings, which delegates to this one. */
  public Environment child() {
    return new Environment(this, null, OrderedPMap.empty());
  }

  /** A new environment with the bindings now visible here. Later updates of either stay its own. */
  public Environment copy() {
    Deque<Environment> chain = new ArrayDeque<>();
    for (Environment link = this; link != null; link = link.outer) {
      chain.push(link);
    }
    PMap<String, Binding> visible = chain.pop().record;
    for (Environment link : chain) {
      visible = visible.plusAll(link.record);
    }
    return new Environment(null, this, visible);
  }

  /** The environment that this one delegates to. */
  public Optional<Environment> outer() {
    return Optional.ofNullable(outer);
  }

  /** Its own bindings, the oldest first. Later updates leave this map as it is. */
  public Map<String, Binding> bindings() {
    return record;
  }

  /** Binds a name here, in place of any binding that it has here. */
  public void declare(String name, Value value) {
    record = record.plus(name, new Binding(value, true));
  }

  /** As {@link #declare}, but the binding can be neither assigned nor deleted. */
  public void declareImmutable(String name, Value value) {
    record = record.plus(name, new Binding(value, false));
  }

  /** The reference that an identifier evaluates to, in strict or in sloppy code. */
  public Reference lookUp(String name, boolean strict) {
    int distance = 0;
    Environment base = this;
    while (base != null && !base.record.containsKey(name)) {
      base = base.outer;
      distance++;
    }
    return new Reference(name, this, base, distance, strict);
  }

  void remove(String name) {
    record = record.minus(name);
  }

  /** Makes a global, which the copies that lead here get too, as if it had been there before. */
  void declareGlobal(String name, Value value) {
    Environment link = this;
    while (link != null) {
      if (link.outer == null && !link.record.containsKey(name)) {
        link.declare(name, value);
      }
      link = link.outer == null ? link.copied : link.outer;
    }
  }
}

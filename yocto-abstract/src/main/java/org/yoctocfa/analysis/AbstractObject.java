package org.yoctocfa.analysis;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.yoctocfa.concrete.RunValue;
import org.yoctocfa.syntax.Place;

/**
 * An abstract object: all the objects that the analysis does not tell apart, usually those made at
 * one place in one context. The bindings of a variable that a closure captures are one too. What it
 * holds is all that it may hold at any time. Compared by identity. Not for implementing.
 */
public interface AbstractObject {
  /**
   * What its objects are: {@code object}, {@code array}, {@code function}, {@code map}, {@code
   * promise} and so on; {@code variable} for bindings; {@code unknown} for unknown code's own.
   */
  String kind();

  /**
   * Its allocation site: the literal, function, {@code new} or declared name in the program, or the
   * call of the built-in that makes it. Empty for built-ins, for the errors that operations raise,
   * and for what a built-in makes for many calls at once.
   */
  Optional<Place> site();

  /** The context that it is made in. */
  Context context();

  /** The program's function that it is a closure of, if it is one. */
  Optional<Result.Function> function();

  /** The names of the own properties that it may have, as far as the analysis knows them. */
  Set<String> propertyNames();

  /** What its own data property of this name may hold; empty if it never has one. */
  AbstractValue property(String name);

  /** The getters and setters that its own property of this name may have. */
  AbstractValue accessors(String name);

  /** What its own data properties may hold under symbols, and under names that are not known. */
  AbstractValue otherProperties();

  /** The objects that it may inherit from, or null. */
  AbstractValue prototype();

  /**
   * All that it may point to: its properties and prototype, the bindings that it captures, the
   * value of a binding, and what is internal, such as the entries of a map. For a built-in, only
   * what has been stored in it.
   */
  List<AbstractObject> references();

  /** Whether an object or a binding of a run of the same program may be one of its own. */
  boolean covers(RunValue value);

  /** As reports print it: {@code array at 2:9}. */
  String text();

  /** These objects, and all that their {@link #references} lead to. */
  static Set<AbstractObject> reachableFrom(Collection<AbstractObject> starts) {
    Set<AbstractObject> seen = new LinkedHashSet<>(starts);
    Deque<AbstractObject> unvisited = new ArrayDeque<>(seen);
    while (!unvisited.isEmpty()) {
      unvisited.remove().references().stream().filter(seen::add).forEach(unvisited::add);
    }
    return seen;
  }
}

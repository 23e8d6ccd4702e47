package org.yoctocfa.analysis.internal.domain;

import java.util.ArrayList;
import java.util.List;

/**
 * A list of values of unknown length: arguments, or the elements of a new array.
 *
 * @param known the values at the first positions, where there are any
 * @param certain the least length
 * @param more the values at all later positions
 */
public record Sequence(List<Value> known, int certain, Value more) {
  /** How many positions of an array are told apart. */
  public static final int MAX_KNOWN = 16;

  private static final int MAX_EXACT = 2048;

  /** How many positions are told apart in an array that is made in a context. */
  public static int positionsIn(CallContext context) {
    return context.isExact() ? MAX_EXACT : MAX_KNOWN;
  }

  public static Sequence of(List<Value> values) {
    return new Sequence(values, values.size(), Value.BOTTOM);
  }

  /** Any number of values. */
  public static Sequence repeating(Value value) {
    return new Sequence(List.of(), 0, value);
  }

  /** What is at a position, if the list is that long. */
  public Value at(int position) {
    return position < known.size() ? known.get(position) : more;
  }

  /** With two more values at its start. */
  public Sequence after(Value first, Value second) {
    List<Value> all = new ArrayList<>(List.of(first, second));
    all.addAll(known);
    return new Sequence(all, certain + 2, more);
  }

  public Sequence from(int start) {
    return new Sequence(
        known.subList(Math.min(start, known.size()), known.size()),
        Math.max(certain - start, 0),
        more);
  }

  /** This very list if the other adds nothing. */
  public Sequence merge(Sequence other, Merge merge) {
    int size = Math.max(known.size(), other.known.size());
    List<Value> merged = size == known.size() ? known : padded(size);
    for (int i = 0; i < size; i++) {
      Value value = merge.apply(at(i), other.at(i));
      if (value != at(i)) {
        merged = merged == known ? padded(size) : merged;
        merged.set(i, value);
      }
    }
    Value rest = merge.apply(more, other.more);
    return merged == known && rest == more && certain <= other.certain
        ? this
        : new Sequence(merged, Math.min(certain, other.certain), rest);
  }

  private List<Value> padded(int size) {
    List<Value> values = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      values.add(at(i));
    }
    return values;
  }
}

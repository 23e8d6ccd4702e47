package org.yoctocfa.analysis.internal.solver.persistent;

import java.util.Arrays;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A persistent map from small non-negative ints, whose merge skips the parts that two maps share.
 * Low bits come first, and a lone entry stands as high as it can, so a map has one form.
 */
public final class IntTrie<V> {
  /** Merges what two maps have for a key; at least one has something. */
  public interface Combiner<V> {
    V apply(int key, @Nullable V left, @Nullable V right);
  }

  interface Visitor<V> {
    void visit(int key, V value);
  }

  private static final int BITS = 3;
  private static final int WIDTH = 1 << BITS;

  /** An entry if it has a value; else a fork, or the empty map. */
  private final @Nullable V value;

  private final int key;
  private final IntTrie<V> @Nullable [] children;
  private long hash;

  private static final IntTrie<?> EMPTY = new IntTrie<>(0, null, null);

  private IntTrie(int key, @Nullable V value, IntTrie<V> @Nullable [] children) {
    this.key = key;
    this.value = value;
    this.children = children;
  }

  @SuppressWarnings("unchecked")
  public static <V> IntTrie<V> empty() {
    return (IntTrie<V>) EMPTY;
  }

  public @Nullable V get(int wanted) {
    IntTrie<V> node = this;
    for (int rest = wanted; node.children != null; rest >>>= BITS) {
      node = node.children[rest & (WIDTH - 1)];
    }
    return node.key == wanted ? node.value : null;
  }

  public IntTrie<V> put(int newKey, V newValue) {
    return put(newKey, newValue, 0);
  }

  private IntTrie<V> put(int newKey, V newValue, int shift) {
    if (children == null && (value == null || key == newKey)) {
      return value == newValue ? this : new IntTrie<>(newKey, newValue, null);
    }
    int digit = digit(newKey, shift);
    IntTrie<V> child = child(digit, shift);
    IntTrie<V> changed = child.put(newKey, newValue, shift + BITS);
    if (changed == child) {
      return this;
    }
    IntTrie<V>[] copy = copyChildren(shift);
    copy[digit] = changed;
    return new IntTrie<>(0, null, copy);
  }

  private static int digit(int key, int shift) {
    return key >>> shift & (WIDTH - 1);
  }

  /** An entry is seen as a fork with one child. */
  private IntTrie<V> child(int digit, int shift) {
    if (children != null) {
      return children[digit];
    }
    return digit(key, shift) == digit ? this : empty();
  }

  private IntTrie<V>[] copyChildren(int shift) {
    if (children != null) {
      return children.clone();
    }
    @SuppressWarnings("unchecked")
    IntTrie<V>[] all = (IntTrie<V>[]) new IntTrie<?>[WIDTH];
    Arrays.fill(all, EMPTY);
    all[digit(key, shift)] = this;
    return all;
  }

  /** This very map if the combiner changes none of it, else the other if it is the result. */
  public IntTrie<V> merge(IntTrie<V> other, Combiner<V> combiner) {
    return merge(other, combiner, 0);
  }

  private IntTrie<V> merge(IntTrie<V> other, Combiner<V> combiner, int shift) {
    if (this == other) {
      return this;
    }
    boolean entries = children == null && other.children == null;
    if (entries && (value == null || other.value == null || key == other.key)) {
      int common = value == null ? other.key : key;
      V merged = combiner.apply(common, value, other.value);
      return merged == value
          ? this
          : merged == other.value ? other : new IntTrie<>(common, merged, null);
    }
    IntTrie<V>[] copy = null;
    boolean isOther = true;
    for (int digit = 0; digit < WIDTH; digit++) {
      IntTrie<V> left = child(digit, shift);
      IntTrie<V> right = other.child(digit, shift);
      IntTrie<V> merged = left.merge(right, combiner, shift + BITS);
      isOther &= merged == right;
      if (merged != left) {
        copy = copy == null ? copyChildren(shift) : copy;
        copy[digit] = merged;
      }
    }
    return copy == null ? this : isOther ? other : new IntTrie<>(0, null, copy);
  }

  void forEach(Visitor<V> visitor) {
    if (children != null) {
      for (IntTrie<V> child : children) {
        child.forEach(visitor);
      }
    } else if (value != null) {
      visitor.visit(key, value);
    }
  }

  /** The sum of its values' hashes, remembered: always pass the same function. */
  long hash(ToLongFunction<V> hasher) {
    if (hash == 0 && value != null) {
      hash = hasher.applyAsLong(value);
    } else if (hash == 0 && children != null) {
      for (IntTrie<V> child : children) {
        hash += child.hash(hasher);
      }
    }
    return hash;
  }
}

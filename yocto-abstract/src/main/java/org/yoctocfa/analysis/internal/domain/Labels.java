package org.yoctocfa.analysis.internal.domain;

import java.util.Arrays;
import org.yoctocfa.analysis.Explanation;
import org.yoctocfa.syntax.Place;

/**
 * A set of labels, each known by its index. The primitives of a value and its references to objects
 * have a bit each, so that a labelled string does not label the objects that it is joined with.
 *
 * <p>Each bit keeps the trail by which it first came. Trails are no part of the lattice: a union
 * that adds no bit changes nothing. Immutable.
 */
public final class Labels {
  public static final Labels NONE = new Labels(0, new Trail[0]);

  private static final int PRIMITIVES = 0x5555_5555;
  private static final int OBJECTS = ~PRIMITIVES;

  private final int bits;

  /** By bit. Where a bit is not set, the entry means nothing. */
  private final Trail[] trails;

  private Labels(int bits, Trail[] trails) {
    this.bits = bits;
    this.trails = trails;
  }

  /** One label, for primitives and objects alike. */
  public static Labels of(int label, Trail trail) {
    Trail[] trails = new Trail[2 * label + 2];
    Arrays.fill(trails, trail);
    return new Labels(maskOf(label), trails);
  }

  /** The bits of one label. */
  public static int maskOf(int label) {
    return 3 << (2 * label);
  }

  public int bits() {
    return bits;
  }

  public boolean isEmpty() {
    return bits == 0;
  }

  public boolean has(int label) {
    return (bits & maskOf(label)) != 0;
  }

  /** Of a label that it has. */
  public Trail trail(int label) {
    return trails[Integer.numberOfTrailingZeros(bits & maskOf(label))];
  }

  /** This very set if the other adds nothing. */
  public Labels union(Labels other) {
    int added = other.bits & ~bits;
    if (added == 0 || bits == 0) {
      return added == 0 ? this : other;
    }
    Trail[] all = Arrays.copyOf(trails, Math.max(trails.length, other.trails.length));
    for (int rest = added; rest != 0; rest &= rest - 1) {
      int bit = Integer.numberOfTrailingZeros(rest);
      all[bit] = other.trails[bit];
    }
    return new Labels(bits | added, all);
  }

  public Labels without(int mask) {
    int kept = bits & ~mask;
    return kept == bits ? this : kept == 0 ? NONE : new Labels(kept, trails);
  }

  public Labels ofPrimitives() {
    return without(OBJECTS);
  }

  public Labels ofObjects() {
    return without(PRIMITIVES);
  }

  /** The same labels, each for primitives and objects alike: those of what is computed from it. */
  public Labels spread() {
    Labels all = this;
    for (int label = 0; label < trails.length / 2; label++) {
      if (has(label) && (bits & maskOf(label)) != maskOf(label)) {
        all = all.union(of(label, trail(label)));
      }
    }
    return all;
  }

  /** The same labels, with one more step on each trail. */
  public Labels then(Place place, Explanation.Kind kind, String text) {
    Trail[] longer = trails.clone();
    for (int rest = bits; rest != 0; rest &= rest - 1) {
      int bit = Integer.numberOfTrailingZeros(rest);
      longer[bit] = new Trail(place, kind, text, trails[bit]);
    }
    return bits == 0 ? this : new Labels(bits, longer);
  }
}

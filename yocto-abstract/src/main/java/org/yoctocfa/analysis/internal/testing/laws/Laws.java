package org.yoctocfa.analysis.internal.testing.laws;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.yoctocfa.analysis.Lattice;

/**
 * The laws of any lattice. Elements are drawn with witnesses: values that they must describe. The
 * simplest come first, so that the first counterexample is a small one.
 */
abstract class Laws<E, C> {
  private static final int ROUNDS = 3000;
  private static final int SUMMARY = 200;
  private static final int MAX_WITNESSES = 6;
  private static final int CHAIN = 4000;

  record Sample<E, C>(E element, List<C> witnesses) {}

  private final Lattice<E, C> lattice;
  private final List<C> values;
  private final Random random = new Random(1);
  private final List<Sample<E, C>> summary = new ArrayList<>();

  Laws(Lattice<E, C> lattice, List<C> values) {
    this.lattice = lattice;
    this.values = values;
  }

  /** Checks each operator. {@code larger} is above {@code left}, {@code wider} above the right. */
  abstract List<Sample<E, C>> operators(Sample<E, C> left, Sample<E, C> right, E larger, E wider);

  /** Endless sequences of values that never repeat, for widening to stop. */
  abstract List<IntFunction<C>> chains();

  abstract String showValue(C value);

  /** Checks what one element says of itself, beyond the common laws. */
  void queries(Sample<E, C> sample) {}

  public final void check() {
    check(ROUNDS);
  }

  final void check(int rounds) {
    for (C value : values) {
      require(
          !lattice.contains(lattice.bottom(), value), () -> "bottom contains " + showValue(value));
      summary.add(
          covering(lattice.of(value), List.of(value), () -> "of(" + showValue(value) + ")"));
    }
    summary.add(covering(lattice.top(), values, () -> "top"));
    List<Sample<E, C>> simple = List.copyOf(summary);
    for (Sample<E, C> left : simple) {
      for (Sample<E, C> right : simple) {
        trial(left, right, any(simple));
      }
    }
    for (int round = 0; round < rounds; round++) {
      Sample<E, C> made =
          trial(any(summary), any(random.nextBoolean() ? summary : simple), any(summary));
      if (summary.size() < SUMMARY) {
        summary.add(made);
      } else {
        summary.set(random.nextInt(simple.size(), SUMMARY), made);
      }
    }
    chains().forEach(this::wideningEnds);
  }

  /** Tries all laws, and returns an element that it made on the way. */
  private Sample<E, C> trial(Sample<E, C> a, Sample<E, C> b, Sample<E, C> c) {
    element(a);
    order(a.element, b.element, c.element);
    List<C> both = new ArrayList<>(a.witnesses);
    both.addAll(b.witnesses);
    Sample<E, C> joined = covering(lattice.join(a.element, b.element), both, call("join", a, b));
    Sample<E, C> widened = covering(lattice.widen(a.element, b.element), both, call("widen", a, b));
    require(
        lattice.leq(joined.element, widened.element),
        () -> call("widen", a, b).get() + " is not above the join");
    List<Sample<E, C>> results =
        operators(a, b, lattice.join(a.element, c.element), lattice.join(b.element, c.element));
    Sample<E, C> made = any(List.of(joined, joined, widened, any(results)));
    return made.witnesses.isEmpty() ? joined : made;
  }

  private void element(Sample<E, C> sample) {
    E a = sample.element;
    require(lattice.leq(lattice.bottom(), a), () -> "bottom is not below " + show(a));
    require(lattice.leq(a, lattice.top()), () -> "top is not above " + show(a));
    require(lattice.join(a, a).equals(a), () -> "join is not idempotent on " + show(a));
    require(
        lattice.join(lattice.bottom(), a).equals(a),
        () -> "the join with bottom changes " + show(a));
    Optional<List<C>> constants = lattice.constants(a);
    for (C value : Stream.concat(values.stream(), sample.witnesses.stream()).toList()) {
      boolean contained = lattice.contains(a, value);
      require(
          contained || !lattice.leq(lattice.of(value), a),
          () -> show(a) + " is above of(" + showValue(value) + ") but does not contain it");
      require(
          !contained || constants.isEmpty() || constants.get().contains(value),
          () -> "the constants of " + show(a) + " lack " + showValue(value));
    }
    queries(sample);
  }

  private void order(E a, E b, E c) {
    Supplier<String> on = () -> " on " + show(a) + " and " + show(b);
    E joined = lattice.join(a, b);
    E swapped = lattice.join(b, a);
    require(joined.equals(swapped), () -> "join is not commutative" + on.get());
    require(joined.hashCode() == swapped.hashCode(), () -> "equal joins differ in hash" + on.get());
    require(
        lattice.join(joined, c).equals(lattice.join(a, lattice.join(b, c))),
        () -> "join is not associative" + on.get() + " and " + show(c));
    require(lattice.leq(a, b) == joined.equals(b), () -> "leq and join disagree" + on.get());
    require(lattice.leq(a, joined), () -> "join is no upper bound" + on.get());
  }

  private void wideningEnds(IntFunction<C> chain) {
    E widened = lattice.bottom();
    int rises = 0;
    for (int i = 0; i < CHAIN && rises < CHAIN / 2; i++) {
      E next = lattice.widen(widened, lattice.join(widened, lattice.of(chain.apply(i))));
      rises += lattice.leq(next, widened) ? 0 : 1;
      widened = next;
    }
    require(
        rises < CHAIN / 2,
        () ->
            String.format(
                "widening does not end: it rose %d times on %s, %s, %s, ...",
                CHAIN / 2,
                showValue(chain.apply(0)),
                showValue(chain.apply(1)),
                showValue(chain.apply(2))));
  }

  /** A sample's witnesses, and a few more of the values that its element claims to describe. */
  final List<C> described(Sample<E, C> sample) {
    List<C> described = new ArrayList<>(sample.witnesses);
    for (int i = 0; i < MAX_WITNESSES; i++) {
      C value = any(values);
      if (!described.contains(value) && lattice.contains(sample.element, value)) {
        described.add(value);
      }
    }
    return described;
  }

  /** Checks that an element contains some values, and keeps a few of them as its witnesses. */
  final Sample<E, C> covering(E element, List<C> expected, Supplier<String> origin) {
    for (C value : expected) {
      require(
          lattice.contains(element, value),
          () -> origin.get() + " is " + show(element) + ", which lacks " + showValue(value));
    }
    List<C> kept = new ArrayList<>(new LinkedHashSet<>(expected));
    Collections.shuffle(kept, random);
    return new Sample<>(element, kept.subList(0, Math.min(kept.size(), MAX_WITNESSES)));
  }

  /**
   * Checks that an operator covers some results, and that it is monotone.
   *
   * @param operands the left and the right one, then a larger left and a larger right one
   */
  final Sample<E, C> operator(
      String name,
      java.util.function.BinaryOperator<E> operator,
      List<E> operands,
      List<C> expected) {
    Supplier<String> call =
        () -> name + " of " + show(operands.get(0)) + " and " + show(operands.get(1));
    E result = operator.apply(operands.get(0), operands.get(1));
    Sample<E, C> sample = covering(result, expected, call);
    for (List<E> larger :
        List.of(
            List.of(operands.get(2), operands.get(1)), List.of(operands.get(0), operands.get(3)))) {
      E other = operator.apply(larger.get(0), larger.get(1));
      require(
          lattice.leq(result, other),
          () ->
              String.format(
                  "not monotone: %s is %s, but of %s and %s it is %s",
                  call.get(), show(result), show(larger.get(0)), show(larger.get(1)), show(other)));
    }
    return sample;
  }

  final void require(boolean law, Supplier<String> broken) {
    if (!law) {
      throw new AssertionError("the lattice " + lattice.name() + " breaks a law: " + broken.get());
    }
  }

  final String show(E element) {
    return lattice.show(element);
  }

  private Supplier<String> call(String name, Sample<E, C> a, Sample<E, C> b) {
    return () -> name + " of " + show(a.element) + " and " + show(b.element);
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}

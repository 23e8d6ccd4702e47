package org.yoctocfa.analysis.internal.testing.laws;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.yoctocfa.analysis.Arithmetic;
import org.yoctocfa.analysis.Comparison;
import org.yoctocfa.analysis.NumberLattice;
import org.yoctocfa.analysis.internal.domain.lattice.Texts;

/** The laws of a lattice of numbers, with the corners of IEEE arithmetic among the inputs. */
public final class NumberLaws<N> extends Laws<N, Double> {
  private static final List<Double> VALUES =
      List.of(
          0.0,
          1.0,
          -1.0,
          2.0,
          3.0,
          -4.0,
          7.0,
          31.0,
          32.0,
          -0.0,
          0.5,
          -2.5,
          0.1,
          Double.NaN,
          Double.POSITIVE_INFINITY,
          Double.NEGATIVE_INFINITY,
          Double.MIN_VALUE,
          -Double.MIN_VALUE,
          Double.MIN_NORMAL,
          Double.MAX_VALUE,
          -Double.MAX_VALUE,
          0x1p31 - 1,
          0x1p31,
          -0x1p31,
          0x1p32 + 1,
          0x1p53 - 1,
          0x1p53,
          -0x1p53);

  private final NumberLattice<N> lattice;

  public NumberLaws(NumberLattice<N> lattice) {
    super(lattice, VALUES);
    this.lattice = lattice;
  }

  @Override
  List<Sample<N, Double>> operators(
      Sample<N, Double> left, Sample<N, Double> right, N larger, N wider) {
    List<N> operands = List.of(left.element(), right.element(), larger, wider);
    List<Double> lefts = described(left);
    List<Double> rights = described(right);
    List<Sample<N, Double>> results = new ArrayList<>();
    for (Arithmetic operator : Arithmetic.values()) {
      List<Double> expected = new ArrayList<>();
      lefts.forEach(a -> rights.forEach(b -> expected.add(operator.apply(a, b))));
      results.add(
          operator(operator.name(), (a, b) -> lattice.apply(operator, a, b), operands, expected));
    }
    for (Comparison comparison : Comparison.values()) {
      for (boolean outcome : new boolean[] {true, false}) {
        List<Double> expected = new ArrayList<>(lefts);
        expected.removeIf(a -> rights.stream().noneMatch(b -> comparison.test(a, b) == outcome));
        String name = "refine, where " + comparison + " is " + outcome + ",";
        results.add(
            operator(
                name, (a, b) -> lattice.refine(a, comparison, b, outcome), operands, expected));
      }
    }
    return results;
  }

  @Override
  List<IntFunction<Double>> chains() {
    return List.of(
        i -> (double) i,
        i -> -2.0 * i,
        i -> 1.0 / (i + 1),
        i -> 1 - 1.0 / (i + 2),
        i -> Math.pow(-1.1, i));
  }

  @Override
  String showValue(Double value) {
    return Texts.number(value);
  }
}

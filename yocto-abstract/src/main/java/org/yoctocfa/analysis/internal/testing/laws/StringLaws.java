package org.yoctocfa.analysis.internal.testing.laws;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.yoctocfa.analysis.StringLattice;
import org.yoctocfa.analysis.internal.domain.lattice.Texts;

/** The laws of a lattice of strings, with the spellings of numbers among the inputs. */
public final class StringLaws<S> extends Laws<S, String> {
  private static final List<String> VALUES =
      List.of(
          "",
          "a",
          "b",
          "ab",
          "abc",
          "onA",
          "onB",
          "0",
          "1",
          "10",
          "01",
          "-",
          "-0",
          "-1",
          ".",
          ".5",
          "1.5",
          "1e",
          "e",
          "+21",
          "1e+21",
          "N",
          "aN",
          "NaN",
          "Inf",
          "inity",
          "-Infinity",
          "length",
          "null",
          "nu",
          "ll",
          "_",
          "\ud83d",
          "\ude00",
          "x".repeat(700));

  private static final int MAX_WITNESS_LENGTH = 4000;

  private final StringLattice<S> lattice;

  public StringLaws(StringLattice<S> lattice) {
    super(lattice, VALUES);
    this.lattice = lattice;
  }

  @Override
  List<Sample<S, String>> operators(
      Sample<S, String> left, Sample<S, String> right, S larger, S wider) {
    List<S> operands = List.of(left.element(), right.element(), larger, wider);
    List<String> lefts = described(left);
    List<String> rights = described(right);
    List<String> joined = new ArrayList<>();
    lefts.forEach(a -> rights.forEach(b -> joined.add(a + b)));
    joined.removeIf(text -> text.length() > MAX_WITNESS_LENGTH);
    List<Sample<S, String>> results = new ArrayList<>();
    results.add(operator("concat", lattice::concat, operands, joined));
    for (boolean equal : new boolean[] {true, false}) {
      List<String> expected = new ArrayList<>(lefts);
      expected.removeIf(a -> rights.stream().noneMatch(b -> a.equals(b) == equal));
      String name = "refine, where === is " + equal + ",";
      results.add(operator(name, (a, b) -> lattice.refine(a, b, equal), operands, expected));
    }
    return results;
  }

  @Override
  void queries(Sample<S, String> sample) {
    for (String text : described(sample)) {
      require(
          !Texts.isNumeric(text) || lattice.mayBeNumeric(sample.element()),
          () -> "mayBeNumeric denies " + showValue(text) + " in " + show(sample.element()));
      require(
          !Texts.isIdentifierLike(text) || lattice.mayBeWord(sample.element()),
          () -> "mayBeWord denies " + showValue(text) + " in " + show(sample.element()));
    }
    covering(
        lattice.numerals(), VALUES.stream().filter(Texts::isNumeric).toList(), () -> "numerals");
    covering(
        lattice.characters(),
        VALUES.stream().filter(text -> text.length() == 1).toList(),
        () -> "characters");
  }

  @Override
  List<IntFunction<String>> chains() {
    return List.of("a"::repeat, i -> "key" + i, String::valueOf);
  }

  @Override
  String showValue(String value) {
    return Texts.quote(value);
  }
}

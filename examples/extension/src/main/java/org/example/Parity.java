package org.example;

import java.util.Locale;
import org.yoctocfa.analysis.Arithmetic;
import org.yoctocfa.analysis.NumberLattice;

/**
 * Even and odd integers. The rules of school hold for few operators on doubles: 2^53 + 1 is even,
 * and the sum of two even numbers may be Infinity.
 */
public final class Parity implements NumberLattice<Parity.Kind> {
  /** The elements. As bits of their ordinals: 1 even, 2 odd, 4 anything else. */
  public enum Kind {
    NOTHING,
    EVEN,
    ODD,
    INTEGER,
    NUMBER
  }

  @Override
  public String name() {
    return "parity";
  }

  @Override
  public Kind bottom() {
    return Kind.NOTHING;
  }

  @Override
  public Kind top() {
    return Kind.NUMBER;
  }

  @Override
  public Kind of(Double value) {
    double rest = Math.abs(value % 2);
    return rest == 0 ? Kind.EVEN : rest == 1 ? Kind.ODD : Kind.NUMBER;
  }

  @Override
  public Kind join(Kind left, Kind right) {
    return Kind.values()[Math.min(left.ordinal() | right.ordinal(), Kind.NUMBER.ordinal())];
  }

  @Override
  public Kind apply(Arithmetic operator, Kind left, Kind right) {
    boolean known = isKnown(left) && isKnown(right);
    boolean oneOdd = left == Kind.ODD || right == Kind.ODD;
    return switch (operator) {
      case ADD, SUBTRACT -> left == Kind.ODD && right == Kind.ODD ? Kind.EVEN : Kind.NUMBER;
      case MULTIPLY, DIVIDE, REMAINDER, POWER -> Kind.NUMBER;
      case BIT_AND ->
          left == Kind.EVEN || right == Kind.EVEN ? Kind.EVEN : known ? Kind.ODD : Kind.INTEGER;
      case BIT_OR -> oneOdd ? Kind.ODD : known ? Kind.EVEN : Kind.INTEGER;
      case BIT_XOR -> !known ? Kind.INTEGER : left == right ? Kind.EVEN : Kind.ODD;
      // An odd count is not a multiple of 32, so it shifts a 0 in.
      case SHIFT_LEFT -> left == Kind.EVEN || right == Kind.ODD ? Kind.EVEN : Kind.INTEGER;
      case SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED -> Kind.INTEGER;
    };
  }

  @Override
  public String show(Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  private static boolean isKnown(Kind kind) {
    return kind == Kind.EVEN || kind == Kind.ODD;
  }
}

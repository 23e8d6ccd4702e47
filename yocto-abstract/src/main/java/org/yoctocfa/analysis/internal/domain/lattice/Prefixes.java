package org.yoctocfa.analysis.internal.domain.lattice;

import java.util.List;
import java.util.Optional;
import org.yoctocfa.analysis.StringLattice;

/** One known string, or all strings with a known start. A join only shortens, so chains end. */
final class Prefixes implements StringLattice<Prefixes.Prefix> {
  enum Extent {
    NOTHING,
    WHOLE,
    START
  }

  record Prefix(String text, Extent extent) {}

  private static final Prefix BOTTOM = new Prefix("", Extent.NOTHING);

  @Override
  public String name() {
    return "prefix";
  }

  @Override
  public String description() {
    return "One known string, or a known start";
  }

  @Override
  public Prefix bottom() {
    return BOTTOM;
  }

  @Override
  public Prefix top() {
    return new Prefix("", Extent.START);
  }

  @Override
  public Prefix of(String value) {
    return new Prefix(value, Extent.WHOLE);
  }

  @Override
  public Prefix join(Prefix left, Prefix right) {
    if (leq(right, left)) {
      return left;
    } else if (leq(left, right)) {
      return right;
    }
    int shared = 0;
    int most = Math.min(left.text.length(), right.text.length());
    while (shared < most && left.text.charAt(shared) == right.text.charAt(shared)) {
      shared++;
    }
    return new Prefix(left.text.substring(0, shared), Extent.START);
  }

  @Override
  public boolean leq(Prefix left, Prefix right) {
    return left.extent == Extent.NOTHING
        || (right.extent == Extent.START ? left.text.startsWith(right.text) : left.equals(right));
  }

  @Override
  public Optional<List<String>> constants(Prefix element) {
    return switch (element.extent) {
      case NOTHING -> Optional.of(List.of());
      case WHOLE -> Optional.of(List.of(element.text));
      case START -> Optional.empty();
    };
  }

  @Override
  public Prefix concat(Prefix left, Prefix right) {
    Prefix all =
        left.extent == Extent.START ? left : new Prefix(left.text + right.text, right.extent);
    return all.text.length() <= Texts.MAX_LENGTH
        ? all
        : new Prefix(all.text.substring(0, Texts.MAX_LENGTH), Extent.START);
  }

  @Override
  public Prefix refine(Prefix left, Prefix right, boolean equal) {
    if (equal) {
      return leq(left, right) ? left : leq(right, left) ? right : BOTTOM;
    }
    return left.extent == Extent.WHOLE && left.equals(right) ? BOTTOM : left;
  }

  @Override
  public boolean mayBeNumeric(Prefix element) {
    return switch (element.extent) {
      case NOTHING -> false;
      case WHOLE -> Texts.isNumeric(element.text);
      case START -> Texts.mayStartNumber(element.text);
    };
  }

  @Override
  public String show(Prefix element) {
    return switch (element.extent) {
      case NOTHING -> Texts.NOTHING;
      case WHOLE -> Texts.quote(element.text);
      case START -> element.text.isEmpty() ? "string" : Texts.quote(element.text) + " + string";
    };
  }
}

package org.yoctocfa.analysis.internal.domain.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.StringLattice;

/**
 * Up to {@code size} known strings. Above them it still knows whether a string may be how a number
 * prints, and whether it may be an identifier-like name. That keeps unknown keys away from the
 * elements of arrays, and from what all objects inherit.
 */
public record StringSets(int size) implements StringLattice<StringSets.Element> {
  public static final int DEFAULT_SIZE = 128;

  /** A string that grows in a loop would otherwise go round once for each member of the set. */
  private static final int MAX_CONCATENATIONS = 16;

  private static final int MAX_SHOWN = 8;

  /** What a set of strings is known to be. */
  public sealed interface Element {}

  /** How much like an identifier strings may be; each takes in those before. */
  private enum Spelling {
    /** It has a character that no identifier-like name has. */
    MARKED,
    NOT_IDENTIFIER,
    ANY;

    static Spelling of(String text) {
      return Texts.isMarked(text) ? MARKED : Texts.isIdentifierLike(text) ? ANY : NOT_IDENTIFIER;
    }

    static Spelling of(Element element) {
      return element instanceof Few few ? few.spelling() : ((Many) element).spelling;
    }

    Spelling or(Spelling other) {
      return compareTo(other) < 0 ? other : this;
    }
  }

  private enum Many implements Element {
    MARKED(false, Spelling.MARKED),
    MARKED_OR_NUMERIC(true, Spelling.MARKED),
    NOT_IDENTIFIER(false, Spelling.NOT_IDENTIFIER),
    NOT_IDENTIFIER_OR_NUMERIC(true, Spelling.NOT_IDENTIFIER),
    NOT_NUMERIC(false, Spelling.ANY),
    ANY(true, Spelling.ANY);

    final boolean numeric;
    final Spelling spelling;

    Many(boolean numeric, Spelling spelling) {
      this.numeric = numeric;
      this.spelling = spelling;
    }
  }

  /** Sorted and without repeats. */
  private static final class Few implements Element {
    static final Few NONE = new Few(new String[0], false);

    final String[] strings;
    final boolean numeric;
    private final int hash;

    Few(String[] strings, boolean numeric) {
      this.strings = strings;
      this.numeric = numeric;
      this.hash = Arrays.hashCode(strings);
    }

    Spelling spelling() {
      Spelling all = Spelling.MARKED;
      for (int i = 0; i < strings.length && all != Spelling.ANY; i++) {
        all = all.or(Spelling.of(strings[i]));
      }
      return all;
    }

    boolean has(String text) {
      return Arrays.binarySearch(strings, text) >= 0;
    }

    boolean isEmptyString() {
      return strings.length == 1 && strings[0].isEmpty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Few few && hash == few.hash && Arrays.equals(strings, few.strings);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  @Override
  public String name() {
    return "set:" + size;
  }

  @Override
  public String description() {
    return "Up to N known strings; N is " + DEFAULT_SIZE + " by default";
  }

  @Override
  public StringSets withParameter(int parameter) {
    return new StringSets(parameter);
  }

  @Override
  public Element bottom() {
    return Few.NONE;
  }

  @Override
  public Element top() {
    return Many.ANY;
  }

  @Override
  public Element of(String value) {
    return bounded(new String[] {value}, Texts.isNumeric(value));
  }

  @Override
  public Element join(Element left, Element right) {
    if (leq(right, left)) {
      return left;
    } else if (leq(left, right)) {
      return right;
    }
    boolean numeric = mayBeNumeric(left) || mayBeNumeric(right);
    return left instanceof Few a && right instanceof Few b
        ? bounded(merge(a.strings, b.strings), numeric)
        : many(numeric, Spelling.of(left).or(Spelling.of(right)));
  }

  @Override
  public boolean leq(Element left, Element right) {
    if (left == right) {
      return true;
    } else if (!(right instanceof Few large)) {
      return right == Many.ANY || covers((Many) right, mayBeNumeric(left), Spelling.of(left));
    } else if (left instanceof Few small && small.strings.length <= large.strings.length) {
      for (String text : small.strings) {
        if (!large.has(text)) {
          return false;
        }
      }
      return true;
    }
    return false;
  }

  @Override
  public boolean contains(Element element, String value) {
    return element instanceof Few few
        ? few.has(value)
        : element == Many.ANY || covers((Many) element, Texts.isNumeric(value), Spelling.of(value));
  }

  private static boolean covers(Many many, boolean numeric, Spelling spelling) {
    return (many.numeric || !numeric) && many.spelling.or(spelling) == many.spelling;
  }

  @Override
  public Optional<List<String>> constants(Element element) {
    return element instanceof Few few
        ? Optional.of(Collections.unmodifiableList(Arrays.asList(few.strings)))
        : Optional.empty();
  }

  @Override
  public boolean mayBeNumeric(Element element) {
    return element instanceof Few few ? few.numeric : ((Many) element).numeric;
  }

  @Override
  public boolean mayBeWord(Element element) {
    return Spelling.of(element) == Spelling.ANY;
  }

  @Override
  public Element numerals() {
    return Many.MARKED_OR_NUMERIC;
  }

  @Override
  public Element characters() {
    return Many.NOT_IDENTIFIER_OR_NUMERIC;
  }

  @Override
  public Element concat(Element left, Element right) {
    if (left instanceof Few a && a.isEmptyString()) {
      return right;
    } else if (right instanceof Few b && b.isEmptyString()) {
      return left;
    } else if (left instanceof Few a && right instanceof Few b && areCheap(a, b)) {
      Element all = bottom();
      for (String start : a.strings) {
        for (String end : b.strings) {
          all = join(all, of(start + end));
        }
      }
      return all;
    }
    Spelling first = Spelling.of(left);
    Spelling second = Spelling.of(right);
    boolean marked = first == Spelling.MARKED || second == Spelling.MARKED;
    return many(
        mayStartNumber(left) && mayEndNumber(right), marked ? Spelling.MARKED : Spelling.ANY);
  }

  @Override
  public Element refine(Element left, Element right, boolean equal) {
    if (left instanceof Few few) {
      if (!equal && !(right instanceof Few one && one.strings.length == 1)) {
        return left;
      }
      List<String> kept = new ArrayList<>();
      boolean numeric = false;
      for (String text : few.strings) {
        if (contains(right, text) == equal) {
          kept.add(text);
          numeric |= few.numeric && Texts.isNumeric(text);
        }
      }
      return kept.size() == few.strings.length
          ? left
          : new Few(kept.toArray(new String[0]), numeric);
    } else if (!equal) {
      return left;
    } else if (right instanceof Few) {
      return refine(right, left, true);
    }
    Spelling least =
        Spelling.of(Spelling.of(left).compareTo(Spelling.of(right)) < 0 ? left : right);
    return many(mayBeNumeric(left) && mayBeNumeric(right), least);
  }

  @Override
  public String show(Element element) {
    if (!(element instanceof Few few)) {
      return "string";
    }
    StringJoiner text = new StringJoiner(" | ").setEmptyValue(Texts.NOTHING);
    for (int i = 0; i < Math.min(few.strings.length, MAX_SHOWN); i++) {
      text.add(Texts.quote(few.strings[i]));
    }
    if (few.strings.length > MAX_SHOWN) {
      int more = few.strings.length - MAX_SHOWN;
      text.add(more + (more == 1 ? " more string" : " more strings"));
    }
    return text.toString();
  }

  private Element bounded(String[] strings, boolean numeric) {
    Few few = new Few(strings, numeric);
    return strings.length <= size ? few : many(numeric, few.spelling());
  }

  private static Element many(boolean numeric, Spelling spelling) {
    return Many.values()[2 * spelling.ordinal() + (numeric ? 1 : 0)];
  }

  private static boolean areCheap(Few left, Few right) {
    if ((long) left.strings.length * right.strings.length > MAX_CONCATENATIONS) {
      return false;
    }
    for (String start : left.strings) {
      for (String end : right.strings) {
        if (!Texts.isShort(start, end)) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean mayStartNumber(Element element) {
    if (element instanceof Few few) {
      for (String text : few.strings) {
        if (Texts.mayStartNumber(text)) {
          return true;
        }
      }
    }
    return element instanceof Many;
  }

  private static boolean mayEndNumber(Element element) {
    if (element instanceof Few few) {
      for (String text : few.strings) {
        if (Texts.mayEndNumber(text)) {
          return true;
        }
      }
    }
    return element instanceof Many;
  }

  private static String[] merge(String[] left, String[] right) {
    String[] merged = new String[left.length + right.length];
    int count = 0;
    int i = 0;
    int j = 0;
    while (i < left.length || j < right.length) {
      int order = i == left.length ? 1 : j == right.length ? -1 : left[i].compareTo(right[j]);
      merged[count++] = order <= 0 ? left[i] : right[j];
      i += order <= 0 ? 1 : 0;
      j += order >= 0 ? 1 : 0;
    }
    return Arrays.copyOf(merged, count);
  }
}

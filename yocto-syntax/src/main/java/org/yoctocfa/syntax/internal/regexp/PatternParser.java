package org.yoctocfa.syntax.internal.regexp;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.regexp.Cursor.Invalid;

/** Parses a regular expression by the standard's grammar, Annex B included. */
public final class PatternParser {
  /** As in Node. */
  private static final int MOST_GROUPS = 32_767;

  private static final int UNBOUNDED = Integer.MAX_VALUE;

  private final Cursor cursor;
  private final Groups groups;
  private final Escapes escapes;
  private final List<String> names = new ArrayList<>();
  private final Set<String> distinctNames = new HashSet<>();
  private final List<String> referenced = new ArrayList<>();

  /** Absent without the flag {@code v}. */
  private final @Nullable SetClasses sets;

  private PatternParser(String source, String flags) {
    this.cursor = new Cursor(source, RegularExpression.isUnicode(flags));
    this.groups = Groups.of(source);
    this.escapes = new Escapes(cursor, groups.named(), flags);
    this.sets = flags.contains("v") ? new SetClasses(cursor, escapes, Folding.of(flags)) : null;
  }

  /** The message of the SyntaxError that a pattern or its flags deserve, if any. */
  public static @Nullable String error(String source, String flags) {
    for (int i = 0; i < flags.length(); i++) {
      if ("dgimsuvy".indexOf(flags.charAt(i)) < 0
          || flags.indexOf(flags.charAt(i)) < i
          || (flags.charAt(i) == 'u' && flags.contains("v"))) {
        return "Invalid flags supplied to RegExp constructor '" + flags + "'";
      }
    }
    try {
      parse(source, flags);
      return null;
    } catch (Invalid e) {
      return "Invalid regular expression: /" + source + "/" + flags + ": " + e.getMessage();
    }
  }

  /** Parses a pattern that has no {@link #error}. */
  public static RegularExpression parse(String source, String flags) {
    PatternParser parser = new PatternParser(source, flags);
    PatternTerm body = parser.choice(flags.contains("s"));
    if (parser.cursor.peek() != Cursor.END) {
      throw new Invalid("Unmatched ')'");
    } else if (!parser.distinctNames.containsAll(parser.referenced)) {
      throw new Invalid("Invalid named capture referenced");
    }
    return new RegularExpression(body, List.copyOf(parser.names), flags);
  }

  private PatternTerm choice(boolean dotAll) {
    cursor.descend();
    List<PatternTerm> alternatives = new ArrayList<>();
    do {
      List<PatternTerm> terms = new ArrayList<>();
      while (cursor.peek() != Cursor.END && !cursor.isAt("|)")) {
        terms.add(term(dotAll));
      }
      alternatives.add(terms.size() == 1 ? terms.get(0) : new PatternTerm.Sequence(terms));
    } while (cursor.accept("|"));
    cursor.ascend();
    return alternatives.size() == 1 ? alternatives.get(0) : new PatternTerm.Choice(alternatives);
  }

  private PatternTerm term(boolean dotAll) {
    if (cursor.accept("^")) {
      return PatternTerm.Anchor.START;
    } else if (cursor.accept("$")) {
      return PatternTerm.Anchor.END;
    } else if (cursor.accept("\\b")) {
      return PatternTerm.Anchor.WORD_BOUNDARY;
    } else if (cursor.accept("\\B")) {
      return PatternTerm.Anchor.NOT_WORD_BOUNDARY;
    } else if (cursor.accept("(?<=") || cursor.accept("(?<!")) {
      return look(true, dotAll);
    }
    int groupsBefore = names.size();
    if (cursor.accept("(?=") || cursor.accept("(?!")) {
      PatternTerm look = look(false, dotAll);
      return cursor.unicode ? look : repeated(look, groupsBefore);
    }
    return repeated(atom(dotAll), groupsBefore);
  }

  private PatternTerm look(boolean behind, boolean dotAll) {
    boolean negated = cursor.text.charAt(cursor.at - 1) == '!';
    return new PatternTerm.Look(enclosed(dotAll), behind, negated);
  }

  private PatternTerm repeated(PatternTerm body, int groupsBefore) {
    int[] bounds = quantifier();
    if (bounds == null) {
      return body;
    } else if (bounds[0] > bounds[1]) {
      throw new Invalid("numbers out of order in {} quantifier");
    }
    return new PatternTerm.Repeat(
        body, bounds[0], bounds[1], !cursor.accept("?"), groupsBefore, names.size());
  }

  /** The least and the most repetitions, if a quantifier follows. */
  private int @Nullable [] quantifier() {
    if (cursor.isAt("*+?")) {
      int sign = cursor.next(false);
      return new int[] {sign == '+' ? 1 : 0, sign == '?' ? 1 : UNBOUNDED};
    }
    int start = cursor.at;
    if (cursor.accept("{")) {
      int least = cursor.digits(10, UNBOUNDED);
      int most = cursor.accept(",") ? cursor.digits(10, UNBOUNDED) : least;
      if (least >= 0 && cursor.accept("}")) {
        return new int[] {least, most < 0 ? UNBOUNDED : most};
      }
      cursor.refuseIfUnicode("Incomplete quantifier");
    }
    cursor.at = start;
    return null;
  }

  private PatternTerm atom(boolean dotAll) {
    if (quantifier() != null) {
      throw new Invalid("Nothing to repeat");
    } else if (cursor.accept(".")) {
      return new PatternTerm.CharacterClass(dotAll ? Category.NONE : Category.LINE_END, true);
    } else if (cursor.accept("(?:")) {
      return enclosed(dotAll);
    } else if (cursor.accept("(")) {
      return group(dotAll);
    } else if (cursor.accept("[")) {
      return sets == null ? escapes.characterClass() : sets.characterClass();
    } else if (cursor.accept("\\")) {
      return escape();
    } else if (cursor.isAt("]}")) {
      cursor.refuseIfUnicode("Lone quantifier brackets");
    }
    return new PatternTerm.Literal(cursor.next(cursor.unicode));
  }

  private PatternTerm group(boolean dotAll) {
    String name = cursor.accept("?<") ? escapes.groupName() : "";
    if (name.isEmpty() && cursor.isAt("?")) {
      throw new Invalid("Invalid group");
    } else if (!name.isEmpty() && !distinctNames.add(name)) {
      throw new Invalid("Duplicate capture group name");
    } else if (names.size() == MOST_GROUPS) {
      throw new Invalid("Too many captures");
    }
    names.add(name);
    int number = names.size();
    return new PatternTerm.Group(number, enclosed(dotAll));
  }

  private PatternTerm enclosed(boolean dotAll) {
    PatternTerm body = choice(dotAll);
    if (!cursor.accept(")")) {
      throw new Invalid("Unterminated group");
    }
    return body;
  }

  private PatternTerm escape() {
    int start = cursor.at;
    if (cursor.isAt("123456789")) {
      int number = cursor.digits(10, UNBOUNDED);
      if (number <= groups.count()) {
        return new PatternTerm.Backreference(number);
      }
      cursor.at = start;
    } else if ((groups.named() || cursor.unicode) && cursor.accept("k<")) {
      String name = escapes.groupName();
      referenced.add(name);
      return new PatternTerm.NamedReference(name);
    }
    PatternTerm strings = sets == null ? null : sets.propertyOfStrings();
    return strings == null ? escapes.escape(false) : strings;
  }
}

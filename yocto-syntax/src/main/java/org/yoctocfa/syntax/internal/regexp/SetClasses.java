package org.yoctocfa.syntax.internal.regexp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.Unicode;
import org.yoctocfa.syntax.internal.regexp.Cursor.Invalid;

/** Reads the classes of the flag {@code v}, which nest, subtract, intersect and hold strings. */
final class SetClasses {
  private static final String SYNTAX_CHARACTERS = "()[]{}/-|";
  private static final String RESERVED_IF_DOUBLED = "&!#$%*+,.:;<=>?@^`~";
  private static final String ESCAPABLE = "&-!#%,:;<=>@`~";

  /** Each may stand for thousands of strings. */
  private static final int MOST_PROPERTIES_OF_STRINGS = 100;

  private final Cursor cursor;
  private final Escapes escapes;
  private final Folding folding;
  private int propertiesOfStrings;

  SetClasses(Cursor cursor, Escapes escapes, Folding folding) {
    this.cursor = cursor;
    this.escapes = escapes;
    this.folding = folding;
  }

  /**
   * The characters are closed under case, and the strings are folded. Whether a class may be
   * negated depends on how it is written, not on whether strings are left in it.
   */
  private record Members(IntPredicate characters, Set<String> strings, boolean mayHoldStrings) {
    Members(IntPredicate characters) {
      this(characters, Set.of(), false);
    }
  }

  /** Reads a class, after its opening bracket. */
  PatternTerm characterClass() {
    return term(nested());
  }

  /** Reads a property of strings after its backslash, if one comes next. */
  @Nullable PatternTerm propertyOfStrings() {
    Members members = stringProperty();
    return members == null ? null : term(members);
  }

  /** The longest string is tried first, and the empty one last. */
  private static PatternTerm term(Members members) {
    Map<Integer, Set<String>> byLength = new TreeMap<>(Comparator.reverseOrder());
    for (String string : members.strings()) {
      byLength.computeIfAbsent(string.length(), unused -> new HashSet<>()).add(string);
    }
    List<PatternTerm> alternatives = new ArrayList<>();
    byLength.forEach(
        (length, strings) -> alternatives.add(new PatternTerm.Strings(strings, length)));
    alternatives.add(
        alternatives.size() - (byLength.containsKey(0) ? 1 : 0),
        new PatternTerm.CharacterClass(members.characters(), false));
    return alternatives.size() == 1 ? alternatives.get(0) : new PatternTerm.Choice(alternatives);
  }

  private Members nested() {
    cursor.descend();
    boolean negated = cursor.accept("^");
    Members members = contents();
    cursor.ascend();
    if (negated && members.mayHoldStrings()) {
      throw new Invalid("Negated character class may contain strings");
    }
    return negated ? new Members(CharacterSets.complement(members.characters())) : members;
  }

  private Members contents() {
    List<Members> operands = new ArrayList<>();
    while (!cursor.accept("]")) {
      int character = atSet() ? -1 : character();
      if (character >= 0 && !cursor.startsWith("--") && cursor.accept("-")) {
        operands.add(range(character));
        continue;
      }
      Members operand = character < 0 ? set() : characters(character, character);
      if (operands.isEmpty() && (cursor.startsWith("--") || cursor.startsWith("&&"))) {
        return operation(operand, cursor.startsWith("&&"));
      }
      operands.add(operand);
    }
    return union(operands);
  }

  private Members range(int first) {
    int last = atSet() ? -1 : character();
    if (last < first) {
      throw new Invalid(
          last < 0 ? "Invalid character class" : "Range out of order in character class");
    }
    return characters(first, last);
  }

  private Members characters(int first, int last) {
    return new Members(CharacterSets.closed(CharacterSets.range(first, last), folding));
  }

  private static Members union(List<Members> operands) {
    List<IntPredicate> parts = new ArrayList<>();
    Set<String> strings = new HashSet<>();
    boolean mayHoldStrings = false;
    for (Members operand : operands) {
      parts.add(operand.characters());
      strings.addAll(operand.strings());
      mayHoldStrings |= operand.mayHoldStrings();
    }
    return new Members(CharacterSets.union(parts), strings, mayHoldStrings);
  }

  /** Reads the rest of an intersection or a subtraction, and the closing bracket. */
  private Members operation(Members first, boolean intersects) {
    List<IntPredicate> excluded =
        new ArrayList<>(List.of(CharacterSets.complement(first.characters())));
    Set<String> strings = new HashSet<>(first.strings());
    boolean mayHoldStrings = first.mayHoldStrings();
    while (!cursor.accept("]")) {
      if (!cursor.accept(intersects ? "&&" : "--") || (intersects && cursor.isAt("&"))) {
        throw invalid("Invalid set operation in character class");
      }
      int character = atSet() ? -1 : character();
      Members operand = character < 0 ? set() : characters(character, character);
      excluded.add(
          intersects ? CharacterSets.complement(operand.characters()) : operand.characters());
      strings.removeIf(string -> operand.strings().contains(string) != intersects);
      mayHoldStrings &= !intersects || operand.mayHoldStrings();
    }
    return new Members(
        CharacterSets.complement(CharacterSets.union(excluded)), strings, mayHoldStrings);
  }

  private boolean atSet() {
    int next = cursor.at + 1;
    return cursor.isAt("[")
        || (cursor.isAt("\\")
            && next < cursor.text.length()
            && "dDsSwWpPq".indexOf(cursor.text.charAt(next)) >= 0);
  }

  private Members set() {
    if (cursor.accept("[")) {
      return nested();
    } else if (cursor.accept("\\q{")) {
      return stringLiterals();
    }
    cursor.at++;
    Members strings = stringProperty();
    return strings != null ? strings : new Members(CharacterSets.of(escapes.escape(true)));
  }

  private @Nullable Members stringProperty() {
    for (String name : UnicodeProperties.OF_STRINGS) {
      if (cursor.startsWith("p{") && cursor.accept("p{" + name + "}")) {
        if (++propertiesOfStrings > MOST_PROPERTIES_OF_STRINGS) {
          throw new Invalid("Regular expression too large");
        }
        Set<String> strings = new HashSet<>();
        for (String string : Unicode.strings(name)) {
          strings.add(folding.fold(string));
        }
        return new Members(
            CharacterSets.closed(Unicode.characters(name, ""), folding), strings, true);
      }
    }
    return null;
  }

  private Members stringLiterals() {
    List<Members> alternatives = new ArrayList<>();
    do {
      StringBuilder string = new StringBuilder();
      int count = 0;
      for (; !cursor.isAt("|}"); count++) {
        string.appendCodePoint(character());
      }
      alternatives.add(
          count == 1
              ? characters(string.codePointAt(0), string.codePointAt(0))
              : new Members(Category.NONE, Set.of(folding.fold(string.toString())), true));
    } while (cursor.next(false) == '|');
    return union(alternatives);
  }

  private int character() {
    if (cursor.accept("\\")) {
      if (cursor.isAt(ESCAPABLE)) {
        return cursor.next(false);
      } else if (escapes.escape(true) instanceof PatternTerm.Literal literal) {
        return literal.character();
      }
      throw new Invalid("Invalid escape");
    } else if (cursor.peek() == Cursor.END || cursor.isAt(SYNTAX_CHARACTERS)) {
      throw invalid("Invalid character in character class");
    }
    boolean reserved = cursor.isAt(RESERVED_IF_DOUBLED);
    int character = cursor.next(true);
    if (reserved && cursor.peek() == character) {
      throw new Invalid("Invalid set operation in character class");
    }
    return character;
  }

  private Invalid invalid(String reason) {
    return new Invalid(cursor.peek() == Cursor.END ? "Unterminated character class" : reason);
  }
}

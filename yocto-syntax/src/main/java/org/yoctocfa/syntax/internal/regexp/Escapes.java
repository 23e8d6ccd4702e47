package org.yoctocfa.syntax.internal.regexp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.yoctocfa.syntax.internal.Unicode;
import org.yoctocfa.syntax.internal.regexp.Cursor.Invalid;

/** Reads what stands for characters in a pattern: escapes, classes and the names of groups. */
final class Escapes {
  private final Cursor cursor;
  private final boolean hasNames;
  private final boolean hasSets;
  private final Folding folding;

  Escapes(Cursor cursor, boolean hasNames, String flags) {
    this.hasSets = flags.contains("v");
    this.folding = Folding.of(flags);
    this.cursor = cursor;
    this.hasNames = hasNames;
  }

  /** Reads a class, after its opening bracket. */
  PatternTerm characterClass() {
    boolean negated = cursor.accept("^");
    List<IntPredicate> parts = new ArrayList<>();
    while (!cursor.accept("]")) {
      PatternTerm first = classAtom();
      if (cursor.text.startsWith("-]", cursor.at) || !cursor.accept("-")) {
        parts.add(CharacterSets.of(first));
        continue;
      }
      PatternTerm last = classAtom();
      if (first instanceof PatternTerm.Literal low && last instanceof PatternTerm.Literal high) {
        if (low.character() > high.character()) {
          throw new Invalid("Range out of order in character class");
        }
        parts.add(CharacterSets.range(low.character(), high.character()));
      } else {
        cursor.refuseIfUnicode("Invalid character class");
        parts.addAll(
            List.of(
                CharacterSets.of(first), CharacterSets.range('-', '-'), CharacterSets.of(last)));
      }
    }
    return new PatternTerm.CharacterClass(CharacterSets.union(parts), negated);
  }

  private PatternTerm classAtom() {
    if (cursor.peek() == Cursor.END) {
      throw new Invalid("Unterminated character class");
    }
    return cursor.accept("\\")
        ? escape(true)
        : new PatternTerm.Literal(cursor.next(cursor.unicode));
  }

  /** Reads an escape that is no backreference, after its backslash. */
  PatternTerm escape(boolean inClass) {
    if (cursor.peek() == Cursor.END) {
      throw new Invalid("\\ at end of pattern");
    } else if (!cursor.isAt(cursor.unicode ? "dDsSwWpP" : "dDsSwW")) {
      return new PatternTerm.Literal(character(inClass));
    }
    int letter = cursor.next(false);
    IntPredicate members =
        switch (Character.toLowerCase(letter)) {
          case 'd' -> Category.DIGIT;
          case 's' -> Category.SPACE;
          case 'w' -> Category.WORD;
          default -> property();
        };
    if (folding == Folding.UNICODE && (hasSets || members == Category.WORD)) {
      // Only here does the standard ignore case before it takes the complement.
      members = CharacterSets.closed(members, folding);
    }
    return new PatternTerm.CharacterClass(
        Character.isUpperCase(letter) ? CharacterSets.complement(members) : members, false);
  }

  private IntPredicate property() {
    int end = cursor.text.indexOf('}', cursor.at);
    if (!cursor.accept("{") || end < 0) {
      throw new Invalid("Invalid property name");
    }
    String name = cursor.text.substring(cursor.at, end);
    cursor.at = end + 1;
    return UnicodeProperties.named(name);
  }

  private int character(boolean inClass) {
    if (cursor.isAt("01234567")) {
      return octal();
    }
    int letter = cursor.next(cursor.unicode);
    int control = (inClass ? "tnvfrb" : "tnvfr").indexOf(letter);
    if (control >= 0) {
      return "\t\n\u000b\f\r\b".charAt(control);
    } else if (letter == 'c') {
      return controlLetter(inClass);
    }
    int code = letter == 'x' ? cursor.hex(2) : letter == 'u' ? unicodeEscape(cursor.unicode) : -1;
    if (code >= 0) {
      return code;
    } else if (letter == 'k' && hasNames) {
      throw new Invalid("Invalid named reference");
    } else if ("^$\\.*+?()[]{}|/".indexOf(letter) < 0 && !(inClass && letter == '-')) {
      cursor.refuseIfUnicode(letter == 'u' ? "Invalid Unicode escape" : "Invalid escape");
    }
    return letter;
  }

  private int octal() {
    int start = cursor.at;
    int value = cursor.digits(8, cursor.isAt("0123") ? 3 : 2);
    if (value != 0 || cursor.at > start + 1 || cursor.isAt("89")) {
      cursor.refuseIfUnicode("Invalid escape");
    }
    return value;
  }

  private int controlLetter(boolean inClass) {
    int next = cursor.peek();
    boolean letter = next < 128 && Character.isLetter(next);
    if (letter || (inClass && !cursor.unicode && Category.WORD.test(next))) {
      return cursor.next(false) % 32;
    }
    cursor.refuseIfUnicode("Invalid unicode escape");
    cursor.at--;
    return '\\';
  }

  /** The code after a backslash and {@code u}, or -1. */
  private int unicodeEscape(boolean wholeCodePoints) {
    if (wholeCodePoints && cursor.accept("{")) {
      int code = cursor.digits(16, Integer.MAX_VALUE);
      return cursor.accept("}") && Character.isValidCodePoint(code) ? code : -1;
    }
    int code = cursor.hex(4);
    int after = cursor.at;
    if (wholeCodePoints && Character.isHighSurrogate((char) code) && cursor.accept("\\u")) {
      int low = cursor.hex(4);
      if (Character.isLowSurrogate((char) low)) {
        return Character.toCodePoint((char) code, (char) low);
      }
      cursor.at = after;
    }
    return code;
  }

  /** Reads a name and the {@code >} after it. */
  String groupName() {
    StringBuilder name = new StringBuilder();
    do {
      int c =
          cursor.peek() == Cursor.END
              ? -1
              : cursor.accept("\\u") ? unicodeEscape(true) : cursor.next(true);
      if (c < 0
          || !(c == '$'
              || c == '_'
              || (name.isEmpty() ? Unicode.isIdStart(c) : Unicode.isIdContinue(c)))) {
        throw new Invalid("Invalid capture group name");
      }
      name.appendCodePoint(c);
    } while (!cursor.accept(">"));
    return name.toString();
  }
}

package org.yoctocfa.syntax.internal.regexp;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.yoctocfa.syntax.internal.regexp.Cursor.Invalid;

/** The properties of {@code \p{…}}, as far as the JDK has their data. */
final class UnicodeProperties {
  /** Each general category's short name, then its long ones. */
  private static final String CATEGORIES =
      """
      L Letter,LC Cased_Letter,Lu Uppercase_Letter,Ll Lowercase_Letter,Lt Titlecase_Letter,\
      Lm Modifier_Letter,Lo Other_Letter,M Mark Combining_Mark,Mn Nonspacing_Mark,Mc Spacing_Mark,\
      Me Enclosing_Mark,N Number,Nd Decimal_Number digit,Nl Letter_Number,No Other_Number,\
      P Punctuation punct,Pc Connector_Punctuation,Pd Dash_Punctuation,Ps Open_Punctuation,\
      Pe Close_Punctuation,Pi Initial_Punctuation,Pf Final_Punctuation,Po Other_Punctuation,\
      S Symbol,Sm Math_Symbol,Sc Currency_Symbol,Sk Modifier_Symbol,So Other_Symbol,Z Separator,\
      Zs Space_Separator,Zl Line_Separator,Zp Paragraph_Separator,C Other,Cc Control cntrl,\
      Cf Format,Cs Surrogate,Co Private_Use,Cn Unassigned\
      """;

  private UnicodeProperties() {}

  static IntPredicate named(String expression) {
    int equals = expression.indexOf('=');
    String value = expression.substring(equals + 1);
    return switch (expression.substring(0, equals + 1)) {
      case "" -> binary(value);
      case "gc=", "General_Category=" -> category(value);
      case "sc=", "Script=" -> ofJdk("sc=" + value);
      default -> throw unknown();
    };
  }

  static boolean continuesName(int c) {
    return Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c);
  }

  private static IntPredicate binary(String name) {
    return switch (name) {
      case "Any" -> c -> true;
      case "ASCII" -> c -> c < 128;
      case "ASCII_Hex_Digit", "AHex" -> c -> c < 128 && Character.digit(c, 16) >= 0;
      case "Alphabetic", "Alpha" -> Character::isAlphabetic;
      case "Lowercase", "Lower" -> Character::isLowerCase;
      case "Uppercase", "Upper" -> Character::isUpperCase;
      case "Ideographic", "Ideo" -> Character::isIdeographic;
      case "ID_Start", "IDS" -> Character::isUnicodeIdentifierStart;
      case "ID_Continue", "IDC" -> UnicodeProperties::continuesName;
      case "Assigned",
          "White_Space",
          "Join_Control",
          "Noncharacter_Code_Point",
          "Emoji",
          "Emoji_Presentation",
          "Emoji_Modifier",
          "Emoji_Modifier_Base",
          "Emoji_Component",
          "Extended_Pictographic" ->
          ofJdk("Is" + name);
      default -> category(name);
    };
  }

  private static IntPredicate category(String name) {
    for (String entry : CATEGORIES.split(",", -1)) {
      List<String> names = List.of(entry.split(" "));
      if (names.contains(name)) {
        return ofJdk(names.get(0));
      }
    }
    throw unknown();
  }

  private static IntPredicate ofJdk(String property) {
    try {
      Pattern pattern = Pattern.compile("\\p{" + property + "}");
      return c -> pattern.matcher(Character.toString(c)).matches();
    } catch (PatternSyntaxException e) {
      throw unknown();
    }
  }

  private static Invalid unknown() {
    return new Invalid("Invalid or unsupported property name");
  }
}

package org.yoctocfa.syntax.internal;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.lang.UScript;
import com.ibm.icu.text.UnicodeSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * Unicode's data in the version that Node has. It comes from ICU, which takes a while to load, so
 * the JDK answers where its older data is enough.
 */
public final class Unicode {
  /** A letter to Java, but no identifier to Unicode. */
  private static final int VERTICAL_TILDE = 0x2E2F;

  private static final int KATAKANA_MIDDLE_DOT = 0x30FB;
  private static final int HALFWIDTH_KATAKANA_MIDDLE_DOT = 0xFF65;

  private Unicode() {}

  public static boolean isIdStart(int c) {
    return Character.getType(c) == Character.UNASSIGNED
        ? UCharacter.hasBinaryProperty(c, UProperty.ID_START)
        : Character.isUnicodeIdentifierStart(c) && c != VERTICAL_TILDE;
  }

  public static boolean isIdContinue(int c) {
    if (Character.getType(c) == Character.UNASSIGNED) {
      return UCharacter.hasBinaryProperty(c, UProperty.ID_CONTINUE);
    }
    return c == 0x200C
        || c == 0x200D
        || c == KATAKANA_MIDDLE_DOT
        || c == HALFWIDTH_KATAKANA_MIDDLE_DOT
        || (Character.isUnicodeIdentifierPart(c)
            && !Character.isIdentifierIgnorable(c)
            && c != VERTICAL_TILDE);
  }

  /** The simple case folding. */
  public static int fold(int c) {
    return c < 128 ? Character.toLowerCase(c) : UCharacter.foldCase(c, true);
  }

  /** The simple upper case, or the character itself if its full upper case is several. */
  public static int upperCase(int c) {
    String upper = UCharacter.toUpperCase(Locale.ROOT, Character.toString(c));
    return upper.length() == 1 ? upper.charAt(0) : c;
  }

  /** The characters that fold to the same as this one, which is among them. */
  public static int[] caseVariants(int c) {
    UnicodeSet set = new UnicodeSet(c, c).closeOver(UnicodeSet.SIMPLE_CASE_INSENSITIVE);
    int[] variants = new int[set.size()];
    for (int i = 0; i < variants.length; i++) {
      variants[i] = set.charAt(i);
    }
    return variants;
  }

  /** Whether this is exactly a name of a script that has characters. */
  public static boolean isScript(String name) {
    int script = UScript.getCodeFromName(name);
    if (script == UScript.INVALID_CODE) {
      return false;
    }
    // ICU also takes a name in another case, or with other underscores.
    boolean exact =
        name.equals(UScript.getName(script))
            || name.equals(UScript.getShortName(script))
            || name.equals("Qaac")
            || name.equals("Qaai");
    return exact && !set("Script", name).isEmpty();
  }

  /** The characters for which a property has a value; the value is empty for a binary one. */
  public static IntPredicate characters(String property, String value) {
    return set(property, value)::contains;
  }

  /** The sequences of several characters that have a property of strings. */
  public static Set<String> strings(String property) {
    return Set.copyOf(set(property, "").strings());
  }

  private static UnicodeSet set(String property, String value) {
    return new UnicodeSet().applyPropertyAlias(property, value);
  }
}

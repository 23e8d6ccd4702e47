package org.yoctocfa.concrete.internal.natives;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * The order of {@code localeCompare} in the root locale: by letter, then accent, then case. The
 * JDK's collator is no help here, since it skips spaces and hyphens.
 */
record Collation(boolean numeric, String sensitivity) {
  /** These sort before digits and letters, in this order. */
  private static final String SIGNS = "\t\n\u000b\f\r _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$";

  int compare(String left, String right) {
    int[][] a = weights(left);
    int[][] b = weights(right);
    boolean[] counts = {
      true,
      !sensitivity.equals("base") && !sensitivity.equals("case"),
      !sensitivity.equals("base") && !sensitivity.equals("accent")
    };
    for (int level = 0; level < a.length; level++) {
      int order = Arrays.compare(a[level], b[level]);
      if (order != 0 && counts[level]) {
        return Integer.signum(order);
      }
    }
    return 0;
  }

  /** Puts before each number its count of digits, so that a longer one sorts later. */
  private static String byLength(String text) {
    return Pattern.compile("0*([0-9]+)")
        .matcher(text)
        .replaceAll(found -> (1_000_000_000 + found.group(1).length()) + found.group(1));
  }

  /** For each level, a weight for each letter. */
  private int[][] weights(String text) {
    String decomposed =
        Normalizer.normalize(numeric ? byLength(text) : text, Normalizer.Form.NFD)
            .replace("ß", "ss\u036f");
    int[] letters = new int[decomposed.length()];
    int[] accents = new int[decomposed.length()];
    int[] cases = new int[decomposed.length()];
    int count = 0;
    for (int i = 0; i < decomposed.length(); i++) {
      char c = decomposed.charAt(i);
      if (count > 0 && Character.getType(c) == Character.NON_SPACING_MARK) {
        // The acute comes before the grave, whose code is one less.
        accents[count - 1] += c == '\u0301' ? 1 : c;
      } else {
        int sign = SIGNS.indexOf(c);
        letters[count] = sign >= 0 ? sign : SIGNS.length() + Character.toLowerCase(c);
        cases[count++] = Character.isUpperCase(c) ? 1 : 0;
      }
    }
    return new int[][] {
      Arrays.copyOf(letters, count), Arrays.copyOf(accents, count), Arrays.copyOf(cases, count)
    };
  }
}

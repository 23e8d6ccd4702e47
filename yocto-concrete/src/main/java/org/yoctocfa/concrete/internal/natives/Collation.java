package org.yoctocfa.concrete.internal.natives;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The order of {@code localeCompare} in the root locale: by letter, then accent, then case. The
 * JDK's collator is no help here, since it skips spaces and hyphens.
 */
record Collation(boolean numeric, String sensitivity) {
  /** These sort before digits and letters, in this order. */
  private static final String SIGNS = "\t\n\u000b\f\r _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$";

  /** The Latin letters that are not variants of others, in order. */
  private static final String LETTERS =
      "aɐɑbƀɓcƈdɖɗeǝəɛfƒgǥɠɣhƕiıɨɩjkƙlmnɲŋoɔɵpƥqĸrsʃtŧƭʈuʉʊvʋwxyƴzƶʒþƿ";

  private static final String ACCENTS =
      "\u0301\u0300\u0306\u0302\u030c\u030a\u0308\u030b\u0303\u0307\u0338\u0327\u0328\u0304\u0335\u0309\u030f\u0311\u031b\u0323";

  private static final Map<Character, String> SPELLED =
      Map.of(
          'ß',
          "s\u036fs",
          'æ',
          "a\u036fe",
          'œ',
          "o\u036fe",
          'ø',
          "o\u0338",
          'ł',
          "l\u0335",
          'đ',
          "d\u0335",
          'ħ',
          "h\u0335",
          'ð',
          "d\u036f");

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

  /** Splits letters into base letters and marks, also those that Unicode keeps whole. */
  private static String decompose(String text) {
    StringBuilder parts = new StringBuilder();
    for (char c : Normalizer.normalize(text, Normalizer.Form.NFKD).toCharArray()) {
      String spelled = SPELLED.get(Character.toLowerCase(c));
      parts.append(
          spelled == null
              ? String.valueOf(c)
              : Character.isUpperCase(c) ? spelled.toUpperCase(Locale.ROOT) : spelled);
    }
    return parts.toString();
  }

  private static int letterWeight(char c) {
    int at = LETTERS.indexOf(c);
    return at < 0 ? LETTERS.length() * c : LETTERS.length() * 'a' + at;
  }

  /** For each level, a weight for each letter. */
  private int[][] weights(String text) {
    String decomposed = decompose(numeric ? byLength(text) : text);
    int[] letters = new int[decomposed.length()];
    int[] accents = new int[decomposed.length()];
    int[] cases = new int[decomposed.length()];
    int count = 0;
    for (int i = 0; i < decomposed.length(); i++) {
      char c = decomposed.charAt(i);
      if (count > 0 && Character.getType(c) == Character.NON_SPACING_MARK) {
        int rank = ACCENTS.indexOf(c);
        int weight = rank >= 0 ? rank + 1 : ACCENTS.length() + c % 256;
        accents[count - 1] += accents[count - 1] == 0 ? weight << 16 : weight;
      } else {
        int sign = SIGNS.indexOf(c);
        letters[count] = sign >= 0 ? sign : SIGNS.length() + letterWeight(Character.toLowerCase(c));
        cases[count++] = Character.isUpperCase(c) ? 1 : 0;
      }
    }
    return new int[][] {
      Arrays.copyOf(letters, count), Arrays.copyOf(accents, count), Arrays.copyOf(cases, count)
    };
  }
}

package org.yoctocfa.concrete.internal.natives;

import java.util.ArrayList;
import java.util.List;

/** The {@code $} forms of a replacement. */
final class Templates {
  private Templates() {}

  /** Fills in all forms but {@code $<name>}. The first capture is the whole match. */
  static String substitute(String template, String text, int position, List<Object> captures) {
    String matched = (String) captures.get(0);
    StringBuilder result = new StringBuilder();
    int at = 0;
    for (int sign = template.indexOf('$');
        sign >= 0 && sign + 1 < template.length();
        sign = template.indexOf('$', at)) {
      result.append(template, at, sign);
      at = sign + 2;
      switch (template.charAt(sign + 1)) {
        case '$' -> result.append('$');
        case '&' -> result.append(matched);
        case '`' -> result.append(text, 0, position);
        case '\'' ->
            result.append(
                text, Math.min(position + matched.length(), text.length()), text.length());
        default -> {
          int digits =
              namesGroup(template, sign + 1, 2, captures)
                  ? 2
                  : namesGroup(template, sign + 1, 1, captures) ? 1 : 0;
          at = sign + 1 + digits;
          Object captured =
              digits == 0 ? "$" : captures.get(Integer.parseInt(template, sign + 1, at, 10));
          result.append(captured instanceof String ? captured : "");
        }
      }
    }
    return result.append(template, at, template.length()).toString();
  }

  /** The stretches of a template, with the name of each {@code $<name>} between two of them. */
  static List<String> splitAtNames(String template) {
    List<String> pieces = new ArrayList<>();
    int start = 0;
    int sign = template.indexOf('$');
    while (sign >= 0) {
      int close = template.startsWith("$<", sign) ? template.indexOf('>', sign) : -1;
      if (close >= 0) {
        pieces.add(template.substring(start, sign));
        pieces.add(template.substring(sign + 2, close));
        start = close + 1;
      }
      sign = template.indexOf('$', close >= 0 ? start : sign + 2);
    }
    pieces.add(template.substring(start));
    return pieces;
  }

  private static boolean namesGroup(String template, int start, int digits, List<Object> captures) {
    int group = 0;
    for (int i = start; i < start + digits; i++) {
      if (i >= template.length() || template.charAt(i) < '0' || template.charAt(i) > '9') {
        return false;
      }
      group = 10 * group + template.charAt(i) - '0';
    }
    return group >= 1 && group < captures.size();
  }
}

package org.yoctocfa.concrete.internal.date;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the standard's format, and the looser ones that Node takes. Without a zone, it is UTC. */
public final class DateParser {
  private static final Pattern ISO =
      Pattern.compile(
          "(\\d{4}|[+-]\\d{6})(?:-(\\d\\d)(?:-(\\d\\d))?)?"
              + "(?:[Tt](\\d\\d):(\\d\\d)(?::(\\d\\d)(?:\\.(\\d+))?)?(?:[Zz]|([+-])(\\d\\d):?(\\d\\d))?)?");

  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<hours>\\d++):(?<minutes>\\d++)(?::(?<seconds>\\d++)(?:\\.(?<fraction>\\d++))?)?"
              + "|(?<sign>[+-])?(?<number>\\d++)(?::(?<rest>\\d++))?|(?<word>\\p{L}++)|\\([^)]*+\\)?");

  private static final Map<String, Integer> ZONES =
      Map.of(
          "est", -5, "edt", -4, "cst", -6, "cdt", -5, "mst", -7, "mdt", -6, "pst", -8, "pdt", -7);

  private final double[] fields = new double[7];
  private final List<Double> numbers = new ArrayList<>();
  private int namedMonth;
  private double minutesEast;
  private boolean hasClock;
  private boolean hasZone;

  private DateParser() {}

  public static double parse(String text) {
    Matcher iso = ISO.matcher(text);
    return iso.matches() ? new DateParser().standard(iso) : new DateParser().loose(text);
  }

  private double standard(Matcher iso) {
    for (int i = 0; i < 6; i++) {
      fields[i] = number(iso.group(i + 1), i == 1 || i == 2 ? 1 : 0);
    }
    fields[6] = milliseconds(iso.group(7));
    double hours = number(iso.group(9), 0);
    double minutes = number(iso.group(10), 0);
    minutesEast = ("-".equals(iso.group(8)) ? -1 : 1) * (60 * hours + minutes);
    return iso.group(1).equals("-000000") || hours > 23 || minutes > 59 ? Double.NaN : time();
  }

  private double loose(String text) {
    Matcher token = TOKEN.matcher(text);
    while (token.find()) {
      if (!take(token)) {
        return Double.NaN;
      }
    }
    if (numbers.isEmpty() || numbers.size() > 3) {
      return Double.NaN;
    }
    while (numbers.size() < 3) {
      numbers.add(1.0);
    }
    boolean yearFirst = numbers.get(0) < 1 || numbers.get(0) > 31;
    double year = numbers.remove(yearFirst ? 0 : namedMonth > 0 ? 1 : 2);
    fields[0] = year < 50 ? year + 2000 : year < 100 ? year + 1900 : year;
    fields[1] = namedMonth > 0 ? namedMonth : numbers.remove(0);
    fields[2] = numbers.get(0);
    return time();
  }

  private boolean take(Matcher token) {
    if (token.group("hours") != null) {
      boolean first = !hasClock;
      hasClock = true;
      fields[3] = number(token.group("hours"), 0);
      fields[4] = number(token.group("minutes"), 0);
      fields[5] = number(token.group("seconds"), 0);
      fields[6] = milliseconds(token.group("fraction"));
      return first;
    } else if (token.group("word") != null) {
      return takeWord(token.group("word").toLowerCase(Locale.ROOT));
    } else if (token.group("sign") != null && (hasClock || hasZone)) {
      double number = number(token.group("number"), 0);
      double minutes =
          token.group("number").length() > 2
              ? 60 * Math.floor(number / 100) + number % 100
              : 60 * number + number(token.group("rest"), 0);
      minutesEast = token.group("sign").equals("-") ? -minutes : minutes;
    } else if (token.group("number") != null) {
      numbers.add(number(token.group("number"), 0));
    }
    return true;
  }

  /** A word that means nothing, such as a weekday, may only come before the first number. */
  private boolean takeWord(String word) {
    int month =
        word.length() < 3
            ? -1
            : DateText.MONTHS.toLowerCase(Locale.ROOT).indexOf(word.substring(0, 3));
    if (month % 3 == 0) {
      namedMonth = month / 3 + 1;
    } else if (hasClock && (word.equals("am") || word.equals("pm"))) {
      fields[3] = fields[3] > 12 ? Double.NaN : fields[3] % 12 + (word.equals("pm") ? 12 : 0);
    } else if (ZONES.containsKey(word) || List.of("z", "ut", "utc", "gmt").contains(word)) {
      hasZone = true;
      minutesEast = 60.0 * ZONES.getOrDefault(word, 0);
    } else {
      return numbers.isEmpty() && !hasClock;
    }
    return true;
  }

  private double time() {
    boolean endOfDay = fields[3] == 24 && fields[4] + fields[5] + fields[6] == 0;
    boolean validDay = fields[1] >= 1 && fields[1] <= 12 && fields[2] >= 1 && fields[2] <= 31;
    boolean validClock = endOfDay || (fields[3] < 24 && fields[4] < 60 && fields[5] < 60);
    fields[1]--;
    return validDay && validClock
        ? Times.clip(Times.of(fields) - 60_000 * minutesEast)
        : Double.NaN;
  }

  private static double number(@Nullable String digits, double absent) {
    return digits == null ? absent : Double.parseDouble(digits);
  }

  private static double milliseconds(@Nullable String fraction) {
    return fraction == null ? 0 : Integer.parseInt((fraction + "00").substring(0, 3));
  }
}

package org.yoctocfa.concrete.internal.date;

/** Prints a time value in UTC. */
public final class DateText {
  static final String MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";
  private static final String WEEKDAYS = "SunMonTueWedThuFriSat";

  private final double[] fields;

  private DateText(double time) {
    fields = Times.fields(time);
  }

  /** The style is full, date, time, utc, iso, local, localDate or localTime. */
  public static String of(double time, String style) {
    return Double.isNaN(time) ? "Invalid Date" : new DateText(time).in(style);
  }

  private String in(String style) {
    int year = (int) fields[0];
    String sign = year < 0 ? "-" : "";
    return switch (style) {
      case "full" -> in("date") + " " + in("time");
      case "date" ->
          name(WEEKDAYS, 7)
              + " "
              + name(MONTHS, 1)
              + " "
              + padded(fields[2], 2)
              + " "
              + sign
              + padded(year, 4);
      case "time" -> clock() + " GMT+0000 (Coordinated Universal Time)";
      case "utc" ->
          name(WEEKDAYS, 7)
              + ", "
              + padded(fields[2], 2)
              + " "
              + name(MONTHS, 1)
              + " "
              + sign
              + padded(year, 4)
              + " "
              + clock()
              + " GMT";
      case "iso" ->
          (year < 0 ? "-" + padded(year, 6) : year > 9999 ? "+" + padded(year, 6) : padded(year, 4))
              + "-"
              + padded(fields[1] + 1, 2)
              + "-"
              + padded(fields[2], 2)
              + "T"
              + clock()
              + "."
              + padded(fields[6], 3)
              + "Z";
      case "local" -> in("localDate") + ", " + in("localTime");
      case "localDate" ->
          padded(fields[1] + 1, 1)
              + "/"
              + padded(fields[2], 1)
              + "/"
              + (year > 0 ? year : 1 - year);
      case "localTime" ->
          padded((fields[3] + 11) % 12 + 1, 1)
              + clock().substring(2)
              + (fields[3] < 12 ? " AM" : " PM");
      default -> throw new IllegalArgumentException(style);
    };
  }

  private String clock() {
    return padded(fields[3], 2) + ":" + padded(fields[4], 2) + ":" + padded(fields[5], 2);
  }

  private String name(String names, int field) {
    int start = 3 * (int) fields[field];
    return names.substring(start, start + 3);
  }

  private static String padded(double number, int width) {
    String digits = Integer.toString(Math.abs((int) number));
    return "0".repeat(Math.max(0, width - digits.length())) + digits;
  }
}

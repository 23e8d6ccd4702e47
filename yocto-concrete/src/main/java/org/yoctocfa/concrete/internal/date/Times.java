package org.yoctocfa.concrete.internal.date;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** Takes time values apart and puts them together. */
public final class Times {
  private static final double LATEST = 8.64e15;
  private static final double DAY = 86_400_000;

  /** As in Node, no number of days brings a year beyond this back into range. */
  private static final double LAST_YEAR = 1_000_000;

  private Times() {}

  /** The standard's TimeClip. */
  public static double clip(double time) {
    return Math.abs(time) <= LATEST ? (double) (long) time : Double.NaN;
  }

  /** Year, month from 0, day, hours, minutes, seconds, milliseconds, and weekday from Sunday. */
  public static double[] fields(double time) {
    LocalDateTime at = toDateTime(time);
    return new double[] {
      at.getYear(),
      at.getMonthValue() - 1,
      at.getDayOfMonth(),
      at.getHour(),
      at.getMinute(),
      at.getSecond(),
      Math.floorMod((long) time, 1000),
      at.getDayOfWeek().getValue() % 7
    };
  }

  /** The time of the first seven {@link #fields}, each of which may overflow. Not yet clipped. */
  public static double of(double... fields) {
    double[] whole = new double[7];
    for (int i = 0; i < whole.length; i++) {
      if (!Double.isFinite(fields[i])) {
        return Double.NaN;
      }
      whole[i] = fields[i] - fields[i] % 1;
    }
    double carried = Math.floor(whole[1] / 12);
    double year = whole[0] + carried;
    if (Math.abs(year) > LAST_YEAR || Math.abs(carried) > LAST_YEAR) {
      return Double.NaN;
    }
    long firstOfMonth =
        LocalDate.of((int) year, (int) (whole[1] - 12 * carried) + 1, 1).toEpochDay();
    double withinDay = whole[3] * 3_600_000 + whole[4] * 60_000 + whole[5] * 1000 + whole[6];
    return ((double) firstOfMonth + whole[2] - 1) * DAY + withinDay;
  }

  private static LocalDateTime toDateTime(double time) {
    return LocalDateTime.ofEpochSecond(Math.floorDiv((long) time, 1000), 0, ZoneOffset.UTC);
  }
}

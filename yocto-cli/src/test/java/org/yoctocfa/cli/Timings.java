package org.yoctocfa.cli;

/** The one part of the output that differs from run to run. */
public final class Timings {
  private Timings() {}

  /** Also evens out spaces, since the width of a time moves the columns around it. */
  public static String mask(String text) {
    return text.replaceAll("\\b\\d+ ms\\b|\\b\\d+\\.\\d s\\b|(?<=[mM]illis\":) ?\\d+", "TIME")
        .replaceAll(" +", " ");
  }
}

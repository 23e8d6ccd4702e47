package org.yoctocfa.cli.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.syntax.Place;

/**
 * Something that the analysis does not model, or that it assumes, and all the places where.
 *
 * @param places those in the project's own files first
 */
public record Gap(String name, List<Place> places) {
  public static List<Gap> unmodelled(Report report) {
    return of(report, false);
  }

  public static List<Gap> assumed(Report report) {
    return of(report, true);
  }

  private static List<Gap> of(Report report, boolean assumed) {
    Map<String, Gap> gaps = new LinkedHashMap<>();
    for (boolean own : new boolean[] {true, false}) {
      for (Result.Unmodelled use : report.result().unmodelled()) {
        if (use.assumed() == assumed && report.files().isOwn(use.place()) == own) {
          gaps.computeIfAbsent(use.name(), name -> new Gap(name, new ArrayList<>()))
              .places()
              .add(use.place());
        }
      }
    }
    return new ArrayList<>(gaps.values());
  }
}

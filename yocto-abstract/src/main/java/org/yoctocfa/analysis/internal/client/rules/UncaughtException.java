package org.yoctocfa.analysis.internal.client.rules;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.Finding;
import org.yoctocfa.analysis.FindingRule;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.analysis.internal.client.result.ModuleFailures;
import org.yoctocfa.syntax.Place;

/** One finding for the program, since a run ends at the first exception that escapes. */
final class UncaughtException implements FindingRule {
  @Override
  public String name() {
    return "uncaught-exception";
  }

  @Override
  public String description() {
    return "An exception escapes from the program";
  }

  @Override
  public List<Finding> check(Result result) {
    if (result.thrown().isEmpty()) {
      return List.of();
    }
    boolean definite =
        result.complete() && result.value().isEmpty() && !NeverReturns.mayExit(result);
    Finding.Certainty certainty =
        definite ? Finding.Certainty.DEFINITE : Finding.Certainty.POSSIBLE;
    Result.Failure unloadable = unloadableModule(result);
    if (unloadable != null) {
      return List.of(new Finding(unloadable.place(), name(), certainty, unloadable.message()));
    }
    if (result.hasUnknownClient()) {
      // A library throws to its client, and a client may throw whatever the library does.
      return List.of();
    }
    int others = result.throwers().size() - 1;
    String message =
        (definite ? "no run completes normally: an exception" : "an exception")
            + " may escape from here"
            + (others < 1
                ? ""
                : others == 1 ? " or 1 other place" : " or " + others + " other places");
    return List.of(new Finding(likeliest(result), name(), certainty, message));
  }

  /** The first module whose failure to load may end the program, if any. */
  static Result.@Nullable Failure unloadableModule(Result result) {
    for (Result.Failure failure : result.failures()) {
      if (failure.kind().equals(ModuleFailures.KIND)) {
        return failure;
      }
    }
    return null;
  }

  /** The first place that always raises an exception, else the first that may. */
  private static Place likeliest(Result result) {
    Set<Place> certain = new HashSet<>();
    for (Result.Failure failure : result.failures()) {
      if (failure.always()) {
        certain.add(failure.place());
      }
    }
    for (Place place : result.throwers()) {
      if (certain.contains(place) || place.source().text().startsWith("throw", place.start())) {
        return place;
      }
    }
    return result.throwers().isEmpty()
        ? new Place(result.files().get(0), 0, 0)
        : result.throwers().get(0);
  }
}

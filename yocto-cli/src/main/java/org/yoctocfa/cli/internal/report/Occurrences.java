package org.yoctocfa.cli.internal.report;

import java.util.LinkedHashMap;
import java.util.Map;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Program;

/** Ties the names in a program's text to the variables of its result. */
public final class Occurrences {
  private Occurrences() {}

  /** The variable that each name means, where it is declared and where it is used. */
  public static Map<Place, Result.Variable> of(Program program, Result result) {
    Map<Place, Result.Variable> occurrences = new LinkedHashMap<>();
    for (Result.Variable variable : result.variables()) {
      occurrences.put(variable.place(), variable);
    }
    return occurrences;
  }
}

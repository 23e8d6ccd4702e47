package org.yoctocfa.cli.internal.report;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.internal.lower.Lowering;
import org.yoctocfa.syntax.internal.modules.ParsedProgram;

/** Ties the names in a program's text to the variables of its result. */
public final class Occurrences {
  private Occurrences() {}

  /** The variable that each name means, where it is declared and where it is used. */
  public static Map<Place, Result.Variable> of(Program program, Result result) {
    Map<Place, Result.Variable> declared = new HashMap<>();
    for (Result.Variable variable : result.variables()) {
      declared.put(variable.place(), variable);
    }
    Map<Place, Result.Variable> occurrences = new LinkedHashMap<>();
    Lowering.occurrences(ParsedProgram.of(program)).entrySet().stream()
        .sorted(Comparator.comparingInt(use -> use.getKey().start()))
        .forEach(
            use ->
                occurrences.computeIfAbsent(use.getKey(), unused -> declared.get(use.getValue())));
    return occurrences;
  }
}

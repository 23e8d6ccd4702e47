package org.yoctocfa.analysis.internal.client.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.analysis.internal.Heuristic;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.solver.Solution;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;

/**
 * Finds where a poor result lost its precision. A call that lists many functions is blamed on the
 * first instruction that gave most of them at once.
 */
final class Losses {
  /** A call with this many callees says little. */
  private static final int MANY_CALLEES = 8;

  /** A result with fewer such calls is not poor. */
  private static final int FEW_CALLS = 3;

  private static final int MOST_SHOWN = 5;
  private static final int MOST_SUSPECTS = 300;

  private record Suspect(Instruction instruction, Set<Result.Function> functions) {}

  private Losses() {}

  static List<Result.Loss> of(Solution solution, List<Result.Call> calls, ReportedValues values) {
    Map<List<Result.Function>, Integer> vague = new LinkedHashMap<>();
    int count = 0;
    for (Result.Call call : calls) {
      if (call.callees().size() >= MANY_CALLEES) {
        vague.merge(call.callees(), 1, Integer::sum);
        count++;
      }
    }
    if (count < FEW_CALLS) {
      return List.of();
    }
    List<Suspect> suspects = suspects(solution, values);
    int[] blamed = new int[suspects.size()];
    vague.forEach(
        (callees, times) -> {
          for (int i = 0; i < suspects.size(); i++) {
            if (explains(suspects.get(i), callees)) {
              blamed[i] += times;
              break;
            }
          }
        });
    List<Result.Loss> losses = new ArrayList<>();
    for (int i = 0; i < blamed.length; i++) {
      if (blamed[i] > 0) {
        losses.add(describe(suspects.get(i).instruction, blamed[i], solution));
      }
    }
    losses.sort(Comparator.comparingInt(loss -> -loss.calls()));
    return List.copyOf(losses.subList(0, Math.min(losses.size(), MOST_SHOWN)));
  }

  private static List<Suspect> suspects(Solution solution, ReportedValues values) {
    List<Suspect> suspects = new ArrayList<>();
    for (Instruction instruction : solution.tables().facts().large()) {
      Value value = solution.valueAt(instruction.site());
      List<Result.Function> functions =
          suspects.size() < MOST_SUSPECTS && !(instruction instanceof Instruction.Move)
              ? values.of(value, unused -> value).functions()
              : List.of();
      if (functions.size() >= MANY_CALLEES / 2) {
        suspects.add(new Suspect(instruction, new HashSet<>(functions)));
      }
    }
    return suspects;
  }

  private static boolean explains(Suspect suspect, List<Result.Function> callees) {
    int shared = 0;
    for (Result.Function callee : callees) {
      shared += suspect.functions.contains(callee) ? 1 : 0;
    }
    return 2 * shared > callees.size();
  }

  private static Result.Loss describe(Instruction instruction, int calls, Solution solution) {
    Place place = instruction.site().place();
    boolean precise = solution.tables().setup().has(Heuristic.EXACT_LOADING);
    if (instruction instanceof Instruction.Get get && get.key() instanceof Operand.Register) {
      return new Result.Loss(
          place,
          "The name that is read here may be one of many",
          precise ? "--strings set:1024" : "--preset precise",
          calls);
    } else if (instruction instanceof Instruction.Input) {
      return new Result.Loss(
          place,
          "Calls that pass different things here are analyzed together",
          precise ? "--context stack:1" : "--preset precise",
          calls);
    } else if (solution.valueAt(instruction.site()).mayBeUnknown()) {
      return new Result.Loss(
          place,
          "Unknown code gives this, so it may be anything that has escaped",
          "--plugin with a model of that code",
          calls);
    }
    return new Result.Loss(
        place,
        "What was stored or returned in many places meets here",
        precise ? "--merge 200" : "--preset precise",
        calls);
  }
}

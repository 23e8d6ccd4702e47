package org.yoctocfa.analysis.internal.testing.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.Finding;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.Instruction;

/** Throws a {@link Breach} when a run contradicts a definite finding of a standard rule. */
final class Certainties {
  private final Map<Place, List<Finding>> definite = new HashMap<>();

  /** The finding that the last step contradicts, unless it turns out that the step failed. */
  private @Nullable Finding pending;

  Certainties(List<Finding> findings) {
    for (Finding finding : findings) {
      if (finding.certainty() == Finding.Certainty.DEFINITE) {
        definite.computeIfAbsent(finding.place(), unused -> new ArrayList<>()).add(finding);
      }
    }
  }

  static boolean isWrittenCall(Instruction instruction) {
    return (instruction instanceof Instruction.Call call && call.written())
        || (instruction instanceof Instruction.Construct construct && construct.written());
  }

  void stepped(Instruction instruction) {
    settle();
    for (Finding finding : at(instruction.site().place())) {
      if (concerns(finding.rule(), instruction)) {
        pending = finding;
      }
    }
  }

  void failed() {
    pending = null;
  }

  void entered(Place function) {
    for (Finding finding : at(function)) {
      if (finding.rule().equals("unreachable-function")) {
        throw contradiction(finding, "the function is called");
      }
    }
  }

  void ended(boolean normally) {
    settle();
    for (List<Finding> findings : definite.values()) {
      for (Finding finding : findings) {
        if (finding.rule().equals("never-returns")
            || (normally && finding.rule().equals("uncaught-exception"))) {
          throw contradiction(finding, normally ? "the program completes" : "the program throws");
        }
      }
    }
  }

  private void settle() {
    if (pending != null) {
      throw contradiction(pending, "the operation succeeds");
    }
  }

  private List<Finding> at(Place place) {
    return definite.getOrDefault(place, List.of());
  }

  /** Whether an instruction is the operation that a rule speaks of, among those at its place. */
  private static boolean concerns(String rule, Instruction instruction) {
    return switch (rule) {
      case "not-a-function" -> isWrittenCall(instruction);
      case "property-of-nullish" ->
          instruction instanceof Instruction.Get
              || instruction instanceof Instruction.Put
              || instruction instanceof Instruction.Delete;
      case "undefined-variable" ->
          instruction instanceof Instruction.LoadGlobal
              || instruction instanceof Instruction.StoreGlobal;
      case "uninitialized-variable" -> instruction instanceof Instruction.Load;
      case "const-assignment" -> instruction.assigned() != null;
      default -> false;
    };
  }

  private static Breach contradiction(Finding finding, String observed) {
    return new Breach(
        finding.place(), "the definite finding " + finding.rule(), observed, finding.message());
  }
}

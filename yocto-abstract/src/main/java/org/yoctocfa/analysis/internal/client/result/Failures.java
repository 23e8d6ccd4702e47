package org.yoctocfa.analysis.internal.client.result;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.precision.NoPollution;
import org.yoctocfa.analysis.internal.semantics.Activation;
import org.yoctocfa.analysis.internal.semantics.AnalysisTables;
import org.yoctocfa.analysis.internal.solver.Solution;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.Fault;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;

/** The operations that may fail. Lowering may have made several instructions of one. */
final class Failures {
  private static final int MAX_QUOTED = 40;

  private record Failure(Place place, String kind, boolean always, boolean caught, String message)
      implements Result.Failure {}

  /** One way in which one operation of the text may fail. */
  private static final class Suspect {
    final Instruction instruction;
    final Fault fault;
    Value culprit = Value.BOTTOM;
    boolean passes;

    Suspect(Instruction instruction, Fault fault) {
      this.instruction = instruction;
      this.fault = fault;
    }
  }

  private Failures() {}

  static List<Result.Failure> of(Solution solution, Comparator<Place> order) {
    Map<Place, Map<Fault, Suspect>> suspects = new TreeMap<>(order);
    Map<CoreFunction, BitSet> raising = new LinkedHashMap<>();
    Map<CoreFunction, BitSet> passed = new LinkedHashMap<>();
    for (Activation activation : solution.tables().facts().activations()) {
      if (!activation.isBuiltIn()) {
        raising
            .computeIfAbsent(activation.function(), unused -> new BitSet())
            .or(activation.raising());
        passed
            .computeIfAbsent(activation.function(), unused -> new BitSet())
            .or(activation.passed());
      }
    }
    forEach(raising, instruction -> suspect(instruction, solution.tables(), suspects));
    forEach(
        passed,
        instruction -> {
          for (Suspect suspect :
              suspects.getOrDefault(instruction.site().place(), Map.of()).values()) {
            suspect.passes |= mayRaise(instruction, suspect.fault);
          }
        });
    Set<Place> caught = suspects.isEmpty() ? Set.of() : CaughtErrors.of(solution);
    List<Result.Failure> failures = new ArrayList<>();
    for (Map<Fault, Suspect> atPlace : suspects.values()) {
      for (Suspect suspect : atPlace.values()) {
        // That an unknown value may be anything is said once, by the list of what is unmodelled.
        if (!suspect.culprit.mayBeUnknown()) {
          failures.add(failure(suspect, caught, solution));
        }
      }
    }
    failures.addAll(ModuleFailures.of(solution, order));
    Set<Place> pollutions = new TreeSet<>(order);
    solution.tables().facts().pollutions().forEach(site -> pollutions.add(site.place()));
    for (Place place : pollutions) {
      failures.add(
          new Failure(
              place,
              NoPollution.RULE,
              false,
              false,
              "writes to what may be a built-in prototype, reached under an unknown name such as __proto__"));
    }
    return Collections.unmodifiableList(failures);
  }

  private static void forEach(Map<CoreFunction, BitSet> indices, Consumer<Instruction> action) {
    for (Map.Entry<CoreFunction, BitSet> function : indices.entrySet()) {
      BitSet set = function.getValue();
      for (int i = set.nextSetBit(0); i >= 0; i = set.nextSetBit(i + 1)) {
        action.accept(function.getKey().code().get(i));
      }
    }
  }

  private static void suspect(
      Instruction instruction, AnalysisTables tables, Map<Place, Map<Fault, Suspect>> suspects) {
    for (Map.Entry<Fault, Value> fault : tables.facts().faultsAt(instruction.site()).entrySet()) {
      if (fault.getKey().isReported()) {
        Suspect suspect =
            suspects
                .computeIfAbsent(instruction.site().place(), unused -> new EnumMap<>(Fault.class))
                .computeIfAbsent(fault.getKey(), kind -> new Suspect(instruction, kind));
        suspect.culprit = tables.domain().join(suspect.culprit, fault.getValue());
      }
    }
  }

  private static boolean mayRaise(Instruction instruction, Fault fault) {
    return switch (fault) {
      case NOT_A_FUNCTION ->
          instruction instanceof Instruction.Call || instruction instanceof Instruction.Construct;
      case UNINITIALIZED_VARIABLE -> instruction instanceof Instruction.Load;
      case CONST_ASSIGNMENT -> false;
      default -> true;
    };
  }

  private static Result.Failure failure(Suspect suspect, Set<Place> caught, Solution solution) {
    Place place = suspect.instruction.site().place();
    boolean always = !suspect.passes && solution.complete();
    String is = always ? " is " : " may be ";
    String culprit = solution.texts().of(suspect.culprit);
    String message =
        suspect.instruction instanceof Instruction.Fail fail
            ? fail.message()
            : switch (suspect.fault) {
              case NOT_A_FUNCTION ->
                  suspect.instruction instanceof Instruction.Construct
                      ? callee(suspect.instruction) + is + culprit + ", which is not a constructor"
                      : callee(suspect.instruction) + is + culprit + ", which is not a function";
              case PROPERTY_OF_NULLISH -> access(suspect.instruction) + " of what" + is + culprit;
              case UNDEFINED_VARIABLE ->
                  quote(place) + (always ? " is not" : " may not be") + " defined";
              default -> quote(place) + is + "used before it is initialized";
            };
    String kind = suspect.fault.name().toLowerCase(Locale.ROOT).replace('_', '-');
    boolean isCaught = caught.contains(place);
    return new Failure(
        place,
        kind,
        always,
        isCaught,
        isCaught ? message + "; the program always catches the error" : message);
  }

  /** Its text, if that is a short path of names. */
  private static String callee(Instruction instruction) {
    Place place = instruction.site().place();
    String text = place.source().text();
    boolean constructs = instruction instanceof Instruction.Construct;
    int start = place.start() + (constructs && text.startsWith("new ", place.start()) ? 4 : 0);
    int end = start;
    while (end < Math.min(place.end(), start + MAX_QUOTED)
        && (text.charAt(end) == '.' || Character.isJavaIdentifierPart(text.charAt(end)))) {
      end++;
    }
    // In f(x)(y) the path is not the callee; only a call without inner ones is sure.
    int open = text.indexOf('(', end + 1);
    boolean named = end > start && text.startsWith("(", end) && (open < 0 || open >= place.end());
    if (instruction instanceof Instruction.Call call && call.method() != null) {
      named = call.method().place().end() == end;
    }
    return named ? text.substring(start, end) : "the callee";
  }

  private static String access(Instruction instruction) {
    String verb =
        instruction instanceof Instruction.Get
            ? "reads "
            : instruction instanceof Instruction.Put ? "writes " : "deletes ";
    return instruction.operands().get(1) instanceof Operand.Constant key
            && key.value() instanceof String name
        ? verb + "property " + org.yoctocfa.analysis.internal.domain.lattice.Texts.quote(name)
        : verb + "a property";
  }

  /** The name that a place starts with. */
  private static String quote(Place place) {
    String text = place.source().text();
    int end = place.start();
    while (end < place.end()
        && end - place.start() < MAX_QUOTED
        && Character.isJavaIdentifierPart(text.charAt(end))) {
      end++;
    }
    return end == place.start() ? "a variable" : text.substring(place.start(), end);
  }
}

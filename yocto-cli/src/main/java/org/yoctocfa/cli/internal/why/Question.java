package org.yoctocfa.cli.internal.why;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yoctocfa.analysis.AbstractValue;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.cli.internal.report.Names;
import org.yoctocfa.cli.internal.report.Occurrences;
import org.yoctocfa.cli.internal.shell.Exit;
import org.yoctocfa.cli.internal.shell.Stop;
import org.yoctocfa.cli.internal.text.Words;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.SourceException;

/**
 * A variable or a call that {@code why} is asked about.
 *
 * @param place what {@link Result#why} knows it by
 * @param subject how a sentence names it
 * @param answer what it may hold or call; empty for nothing
 */
public record Question(Place place, String subject, String verb, String answer) {
  private static final int WIDTH = 40;
  private static final int MOST_SUGGESTIONS = 8;

  /**
   * What a position may mean: the calls that start there, as reports place them, and the variable
   * that it touches. Failing both, the innermost call around it.
   */
  public static List<Question> at(Place position, Program program, Result result) {
    Names names = new Names(program, result);
    Map<Place, Result.Variable> occurrences = Occurrences.of(program, result);
    List<Result.Call> around =
        result.calls().stream()
            .filter(call -> covers(call.place(), position))
            .sorted(Comparator.comparingInt(call -> call.place().end() - call.place().start()))
            .toList();
    List<Result.Call> starting =
        around.stream().filter(call -> call.place().start() == position.start()).toList();
    List<Question> questions = new ArrayList<>();
    occurrences.forEach(
        (use, variable) -> {
          if (covers(use, position)
              && starting.stream().noneMatch(call -> callsDirectly(call, use))) {
            AbstractValue value = variable.value();
            questions.add(
                new Question(
                    variable.place(),
                    "variable " + variable.name(),
                    "hold",
                    value.isEmpty() ? "" : value.text()));
          }
        });
    starting.forEach(call -> questions.add(of(call, names)));
    if (questions.isEmpty()) {
      questions.add(
          of(
              around.stream()
                  .filter(call -> !isInsideArgument(position, call, result))
                  .findFirst()
                  .orElseThrow(() -> nothingAt(position, occurrences.keySet(), result, names)),
              names));
    }
    return questions;
  }

  private static Question of(Result.Call call, Names names) {
    return new Question(call.place(), Names.title(call), "call", names.calleesOf(call));
  }

  /** In {@code f(x)}, the call's chains say all that those of {@code f} would. */
  private static boolean callsDirectly(Result.Call call, Place use) {
    return !call.callees().isEmpty() && use.source().text().startsWith("(", use.end());
  }

  /** A position in the body of a callback does not mean the call that takes the callback. */
  private static boolean isInsideArgument(Place position, Result.Call call, Result result) {
    return result.functions().stream()
        .anyMatch(
            function ->
                covers(function.place(), position) && function.place().end() < call.place().end());
  }

  private static boolean covers(Place place, Place position) {
    return place.source().equals(position.source())
        && place.start() <= position.start()
        && position.start() < place.end();
  }

  private static Stop nothingAt(Place position, Set<Place> uses, Result result, Names names) {
    String nearby =
        Stream.concat(uses.stream(), result.calls().stream().map(Result.Call::place))
            .filter(place -> place.source().equals(position.source()))
            .sorted(Comparator.comparingInt(place -> Math.abs(place.start() - position.start())))
            .limit(MOST_SUGGESTIONS)
            .sorted(Comparator.comparingInt(Place::start))
            .map(place -> "\n  --at " + names.of(place) + "  " + Words.brief(place, WIDTH))
            .collect(Collectors.joining());
    String message = new SourceException(position, "no variable or call is here").getMessage();
    return new Stop(
        Exit.REFUSED, message + (nearby.isEmpty() ? "" : "\nThe nearest are:" + nearby));
  }
}

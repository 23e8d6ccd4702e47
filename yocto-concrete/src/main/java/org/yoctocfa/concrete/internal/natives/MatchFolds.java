package org.yoctocfa.concrete.internal.natives;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.library.NativeFunction.Result;
import org.yoctocfa.concrete.internal.regexp.CompiledPattern;
import org.yoctocfa.syntax.internal.regexp.Groups;
import org.yoctocfa.syntax.internal.regexp.PatternParser;
import org.yoctocfa.syntax.internal.tree.Nullish;

/** What the natives that match give on a known pattern and text, outside any run. */
final class MatchFolds {
  /** A search may take exponential time, on a text that no run would give it. */
  private static final int MAX_STEPS = 10_000;

  /** Where a search starts is often unknown. In a text up to this long, each start is tried. */
  private static final int MAX_LENGTH_FOR_STARTS = 256;

  private MatchFolds() {}

  /** Adds what one search may give. */
  private interface Search {
    void run(Matches matches, CompiledPattern pattern, String text, Set<Object> outcomes);
  }

  static @Nullable Collection<?> spans(Object[] arguments) {
    return fromEachStart(arguments, (matches, found, outcomes) -> outcomes.add(found));
  }

  static @Nullable Collection<?> captures(Object[] arguments) {
    Collection<?> lists =
        fromEachStart(
            arguments,
            (matches, found, outcomes) -> {
              if (found != Nullish.NULL) {
                outcomes.add(matches.captures());
              }
            });
    if (lists != null || !(arguments[1] instanceof String source)) {
      return lists;
    }
    List<Result> full = Collections.nCopies(Groups.of(source).count() + 1, Result.STRING);
    List<Result> skipped = new ArrayList<>(Collections.nCopies(full.size(), Result.UNDEFINED));
    skipped.set(0, Result.STRING);
    return skipsNoGroup(source) ? List.of(full) : List.of(full, skipped);
  }

  static @Nullable Collection<?> parts(Object[] arguments) {
    Collection<?> parts =
        arguments[4] instanceof Double most
            ? outcomes(
                arguments,
                (matches, pattern, text, outcomes) ->
                    outcomes.add(matches.split(pattern, text, most.intValue())))
            : null;
    return parts == null && skipsNoGroup(arguments[1]) ? List.of(Result.STRINGS) : parts;
  }

  /** Adds what is wanted of the spans, or the null, that a search has just found. */
  private interface Harvest {
    void add(Matches matches, Object found, Set<Object> outcomes);
  }

  private static @Nullable Collection<?> fromEachStart(Object[] arguments, Harvest harvest) {
    if (arguments[4] instanceof Double from) {
      return outcomes(
          arguments,
          (matches, pattern, text, outcomes) ->
              harvest.add(matches, matches.find(pattern, text, from.intValue()), outcomes));
    } else if (arguments[3] instanceof String text && text.length() > MAX_LENGTH_FOR_STARTS) {
      return null;
    }
    return outcomes(
        arguments,
        (matches, pattern, text, outcomes) -> {
          for (int from = 0; from <= text.length() + 1; from++) {
            harvest.add(matches, matches.find(pattern, text, from), outcomes);
          }
        });
  }

  private static @Nullable Collection<?> outcomes(Object[] arguments, Search search) {
    if (!(arguments[1] instanceof String source
        && arguments[2] instanceof String flags
        && arguments[3] instanceof String text
        && PatternParser.error(source, flags) == null)) {
      return null;
    }
    Matches matches = new Matches(MAX_STEPS);
    Set<Object> outcomes = new LinkedHashSet<>();
    try {
      search.run(matches, matches.pattern(source, flags), text, outcomes);
    } catch (CompiledPattern.OutOfSteps e) {
      return null;
    }
    return outcomes;
  }

  /** True only if each group takes part in every match. */
  private static boolean skipsNoGroup(Object pattern) {
    if (!(pattern instanceof String source)) {
      return false;
    }
    for (String sign : List.of("|", ")?", ")*", "){0", "(?!", "(?<!")) {
      if (source.contains(sign)) {
        return Groups.of(source).count() == 0;
      }
    }
    return true;
  }
}

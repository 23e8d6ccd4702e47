package org.yoctocfa.concrete.internal.natives;

import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.CAPTURES;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.NULL;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.NUMBERS;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.STRING;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.STRINGS;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.UNDEFINED;
import static org.yoctocfa.concrete.internal.natives.Natives.elements;
import static org.yoctocfa.concrete.internal.natives.Natives.foreseen;
import static org.yoctocfa.concrete.internal.natives.Natives.integer;
import static org.yoctocfa.concrete.internal.natives.Natives.opaque;
import static org.yoctocfa.concrete.internal.natives.Natives.orUndefined;
import static org.yoctocfa.concrete.internal.natives.Natives.pure;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.natives.Natives.Definition;
import org.yoctocfa.concrete.internal.regexp.CompiledPattern;
import org.yoctocfa.concrete.internal.regexp.PatternText;
import org.yoctocfa.syntax.internal.regexp.PatternParser;

/** The natives of RegExp. */
final class RegExpNatives {
  private RegExpNatives() {}

  static @Nullable Definition find(String name) {
    return switch (name) {
      case "patternError" ->
          pure(
              (host, a) -> orUndefined(PatternParser.error((String) a[0], (String) a[1])),
              STRING,
              UNDEFINED);
      case "groupNames" -> pure((host, a) -> groupNames((String) a[0], (String) a[1]), STRINGS);
      case "escapePattern" -> pure((host, a) -> PatternText.escapePattern((String) a[0]), STRING);
      case "splitAtNames" -> pure((host, a) -> Templates.splitAtNames((String) a[0]), STRINGS);
      case "substitute" ->
          foreseen(
              (host, a) ->
                  Templates.substitute((String) a[0], (String) a[1], integer(a[2]), elements(a[3])),
              a ->
                  a[0] instanceof String template
                          && a[1] instanceof String text
                          && a[2] instanceof Double at
                          && a[3] instanceof List<?> captures
                      ? List.of(
                          Templates.substitute(
                              template, text, at.intValue(), List.copyOf(captures)))
                      : null,
              STRING);
      // These take the run's state, a source, its flags, a text, and a position or a limit.
      case "match" ->
          foreseen(
              (host, a) -> Matches.of(a[0]).find(pattern(a), (String) a[3], integer(a[4])),
              MatchFolds::spans,
              NUMBERS,
              NULL);
      // Only right after a "match" of the same arguments has succeeded.
      case "captures" ->
          foreseen((host, a) -> Matches.of(a[0]).captures(), MatchFolds::captures, CAPTURES);
      case "splitAround" ->
          foreseen(
              (host, a) -> Matches.of(a[0]).split(pattern(a), (String) a[3], integer(a[4])),
              MatchFolds::parts,
              CAPTURES,
              STRINGS);
      case "lastMatch" -> opaque((host, a) -> Matches.of(a[0]).last((String) a[1]), STRING);
      case "setLastInput" -> Natives.effect((host, a) -> Matches.of(a[0]).setInput((String) a[1]));
      default -> null;
    };
  }

  private static CompiledPattern pattern(Object[] arguments) {
    return Matches.of(arguments[0]).pattern((String) arguments[1], (String) arguments[2]);
  }

  /** As the pattern has them, or none at all if no group has a name. */
  private static List<String> groupNames(String source, String flags) {
    if (PatternParser.error(source, flags) != null) {
      return List.of();
    }
    List<String> names = PatternParser.parse(source, flags).groupNames();
    return String.join("", names).isEmpty() ? List.of() : names;
  }
}

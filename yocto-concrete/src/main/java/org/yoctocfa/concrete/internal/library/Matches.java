package org.yoctocfa.concrete.internal.library;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.yoctocfa.concrete.internal.machine.JsObject;
import org.yoctocfa.concrete.internal.regexp.CompiledPattern;
import org.yoctocfa.syntax.internal.regexp.PatternParser;
import org.yoctocfa.syntax.internal.tree.Nullish;

/** What one run remembers of its regular expressions: their compiled forms, and the last match. */
final class Matches {
  private static final int MOST_PATTERNS = 1000;

  /** By flags, then by source. */
  private final Map<String, Map<String, CompiledPattern>> compiled = new HashMap<>();

  private String lastText = "";
  private int[] lastSpans = {0, 0};

  static Matches of(Object holder) {
    return Natives.companion(holder, Matches.class, Matches::new);
  }

  /** The spans as a list, or JavaScript's null. */
  Object find(JsObject regExp, String text, int from, boolean sticky) {
    int[] spans = pattern(regExp).find(text, from, sticky);
    if (spans == null) {
      return Nullish.NULL;
    }
    lastText = text;
    lastSpans = spans;
    List<Double> numbers = new ArrayList<>(spans.length);
    for (int span : spans) {
      numbers.add((double) span);
    }
    return numbers;
  }

  /** One of the static properties of RegExp, by its short name. */
  String last(String property) {
    return switch (property) {
      case "$_" -> lastText;
      case "$&" -> group(0);
      case "$+" -> lastSpans.length > 2 ? group(lastSpans.length / 2 - 1) : "";
      case "$`" -> lastText.substring(0, lastSpans[0]);
      case "$'" -> lastText.substring(lastSpans[1]);
      default -> group(property.charAt(1) - '0');
    };
  }

  private String group(int number) {
    boolean captured = 2 * number < lastSpans.length && lastSpans[2 * number] >= 0;
    return captured ? lastText.substring(lastSpans[2 * number], lastSpans[2 * number + 1]) : "";
  }

  private CompiledPattern pattern(JsObject regExp) {
    String flags = (String) Contents.slot(regExp, "flags");
    Map<String, CompiledPattern> bySource =
        compiled.computeIfAbsent(flags, unused -> new HashMap<>());
    if (bySource.size() > MOST_PATTERNS) {
      bySource.clear();
    }
    return bySource.computeIfAbsent(
        (String) Contents.slot(regExp, "source"),
        source -> new CompiledPattern(PatternParser.parse(source, flags)));
  }
}

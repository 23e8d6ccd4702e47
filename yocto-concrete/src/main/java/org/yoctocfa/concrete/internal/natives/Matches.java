package org.yoctocfa.concrete.internal.natives;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.regexp.CompiledPattern;
import org.yoctocfa.syntax.internal.regexp.PatternParser;
import org.yoctocfa.syntax.internal.tree.Nullish;

/** What one run remembers of its regular expressions: their compiled forms, and the last match. */
final class Matches {
  private static final int MOST_PATTERNS = 1000;

  /** By flags, then by source. */
  private final Map<String, Map<String, CompiledPattern>> compiled = new HashMap<>();

  private String lastText = "";

  /** The last text, unless the program has set another. */
  private String input = "";

  private int[] lastSpans = {0, 0};

  /** Of each search. */
  private final long maxSteps;

  Matches(long maxSteps) {
    this.maxSteps = maxSteps;
  }

  static Matches of(Object holder) {
    return Natives.companion(holder, Matches.class, () -> new Matches(Long.MAX_VALUE));
  }

  /** The spans as a list, or JavaScript's null. */
  Object find(CompiledPattern pattern, String text, int from) {
    int[] spans = remember(text, pattern.find(text, from, pattern.has('y'), maxSteps));
    if (spans == null) {
      return Nullish.NULL;
    }
    List<Double> numbers = new ArrayList<>(spans.length);
    for (int span : spans) {
      numbers.add((double) span);
    }
    return numbers;
  }

  /** The parts of a text around the matches, and between them what the groups captured. */
  List<Object> split(CompiledPattern pattern, String text, int most) {
    List<Object> parts = new ArrayList<>();
    if (most == 0 || (text.isEmpty() && find(pattern, text, 0) != Nullish.NULL)) {
      return parts;
    }
    int done = 0;
    int from = 0;
    while (from < text.length() && parts.size() < most) {
      int[] spans = remember(text, pattern.find(text, from, false, maxSteps));
      if (spans == null || spans[0] >= text.length()) {
        break;
      } else if (spans[1] == done) {
        from = (int) StringNatives.nextIndex(text, from, pattern.isUnicode());
        continue;
      }
      parts.add(text.substring(done, spans[0]));
      for (int group = 1; group <= groupCount(); group++) {
        parts.add(capture(group));
      }
      done = spans[1];
      from = done;
    }
    parts.add(text.substring(done));
    return parts.subList(0, Math.min(parts.size(), most));
  }

  private int @Nullable [] remember(String text, int @Nullable [] spans) {
    if (spans != null) {
      lastText = text;
      input = text;
      lastSpans = spans;
    }
    return spans;
  }

  /** The last match and its groups. */
  List<Object> captures() {
    List<Object> texts = new ArrayList<>(groupCount() + 1);
    for (int group = 0; group <= groupCount(); group++) {
      texts.add(capture(group));
    }
    return texts;
  }

  private int groupCount() {
    return lastSpans.length / 2 - 1;
  }

  /** What a group of the last match captured, or JavaScript's undefined. */
  private Object capture(int group) {
    return group <= groupCount() && lastSpans[2 * group] >= 0
        ? lastText.substring(lastSpans[2 * group], lastSpans[2 * group + 1])
        : Nullish.UNDEFINED;
  }

  /** One of the static properties of RegExp, by its short name. */
  String last(String property) {
    return switch (property) {
      case "$_" -> input;
      case "$&" -> group(0);
      case "$+" -> groupCount() > 0 ? group(groupCount()) : "";
      case "$`" -> lastText.substring(0, lastSpans[0]);
      case "$'" -> lastText.substring(lastSpans[1]);
      default -> group(property.charAt(1) - '0');
    };
  }

  void setInput(String text) {
    input = text;
  }

  private String group(int number) {
    return capture(number) instanceof String text ? text : "";
  }

  CompiledPattern pattern(String source, String flags) {
    Map<String, CompiledPattern> bySource =
        compiled.computeIfAbsent(flags, unused -> new HashMap<>());
    if (bySource.size() > MOST_PATTERNS) {
      bySource.clear();
    }
    return bySource.computeIfAbsent(
        source, unused -> new CompiledPattern(PatternParser.parse(source, flags)));
  }
}

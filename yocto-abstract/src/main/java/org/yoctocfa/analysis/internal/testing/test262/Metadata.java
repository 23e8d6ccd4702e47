package org.yoctocfa.analysis.internal.testing.test262;

import java.util.ArrayList;
import java.util.List;

/**
 * What the comment at the head of a test says about running it.
 *
 * @param phase when the test must fail; empty if it must not
 * @param errorType the name of the error that it must fail with
 */
record Metadata(
    List<String> flags,
    List<String> includes,
    List<String> features,
    String phase,
    String errorType) {
  static Metadata of(String test) {
    int start = test.indexOf("/*---");
    int end = test.indexOf("---*/");
    String yaml = start < 0 || end < start ? "" : test.substring(start, end);
    List<String> negative = words(yaml, "negative");
    return new Metadata(
        words(yaml, "flags"),
        words(yaml, "includes"),
        words(yaml, "features"),
        after(negative, "phase:"),
        after(negative, "type:"));
  }

  boolean isModule() {
    return flags.contains("module");
  }

  /** The words under a key at the margin, whether they form a list or a map. */
  private static List<String> words(String yaml, String key) {
    List<String> words = new ArrayList<>();
    boolean inside = false;
    for (String line : yaml.lines().toList()) {
      boolean first = line.startsWith(key + ":");
      inside = first || (inside && (line.startsWith(" ") || line.startsWith("-")));
      if (inside) {
        words.addAll(List.of(line.substring(first ? key.length() + 1 : 0).split("[\\s,\\[\\]]+")));
      }
    }
    words.removeAll(List.of("", "-"));
    return words;
  }

  private static String after(List<String> words, String word) {
    int at = words.indexOf(word);
    return at < 0 || at + 1 == words.size() ? "" : words.get(at + 1);
  }
}

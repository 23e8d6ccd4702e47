package org.yoctocfa.bench.internal.rivals;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jcodings.specific.UTF16BEEncoding;
import org.joni.Option;
import org.joni.Regex;
import org.joni.Syntax;
import org.joni.WarnCallback;
import org.joni.exception.JOniException;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.yoctocfa.bench.internal.programs.BenchPrograms;
import org.yoctocfa.concrete.internal.regexp.CompiledPattern;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.internal.modules.ParsedProgram;
import org.yoctocfa.syntax.internal.regexp.PatternParser;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Trees;

/**
 * Searches the lines of a program with each of its own regular expressions: our backtracker and
 * joni. Joni reads bytes, and gets them for free here.
 */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class Matchers {
  private static final int MOST_LINES = 500;
  private static final int LONGEST_LINE = 200;

  @Param("minimist")
  public String program;

  private final List<CompiledPattern> patterns = new ArrayList<>();
  private final List<Regex> regexes = new ArrayList<>();
  private List<String> lines;
  private List<byte[]> encoded;

  /** Keeps the expressions that joni takes, and on which it agrees with JavaScript. */
  @Setup
  public void record() {
    Program parsed = BenchPrograms.parse(program);
    lines =
        parsed
            .source()
            .text()
            .lines()
            .filter(line -> line.length() <= LONGEST_LINE)
            .limit(MOST_LINES)
            .toList();
    encoded = lines.stream().map(Matchers::bytes).toList();
    Deque<Node> unvisited = new ArrayDeque<>(List.of(ParsedProgram.of(parsed).tree()));
    while (!unvisited.isEmpty()) {
      Node node = unvisited.remove();
      unvisited.addAll(Trees.children(node));
      if (node instanceof Expression.RegExp literal) {
        CompiledPattern pattern =
            new CompiledPattern(PatternParser.parse(literal.pattern(), literal.flags()));
        Regex regex = compile(literal.pattern(), literal.flags());
        if (regex != null && search(pattern) == search(regex)) {
          patterns.add(pattern);
          regexes.add(regex);
        }
      }
    }
  }

  /** Whether the program has an expression for both to run. */
  public boolean hasWork() {
    return !patterns.isEmpty();
  }

  /** Null if joni refuses it. */
  static @Nullable Regex compile(String pattern, String flags) {
    int options =
        (flags.contains("i") ? Option.IGNORECASE : 0)
            | (flags.contains("s") ? Option.MULTILINE : 0)
            | (flags.contains("m") ? Option.NEGATE_SINGLELINE : Option.SINGLELINE);
    byte[] bytes = bytes(pattern);
    try {
      return new Regex(
          bytes,
          0,
          bytes.length,
          options,
          UTF16BEEncoding.INSTANCE,
          Syntax.ECMAScript,
          WarnCallback.NONE);
    } catch (JOniException refused) {
      return null;
    }
  }

  /** The index of the first match, or -1. */
  static int search(Regex regex, byte[] text) {
    return regex.matcher(text).search(0, text.length, Option.NONE) >> 1;
  }

  static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_16BE);
  }

  @Benchmark
  public long ours() {
    return patterns.stream().mapToLong(this::search).sum();
  }

  @Benchmark
  public long library() {
    return regexes.stream().mapToLong(this::search).sum();
  }

  private long search(CompiledPattern pattern) {
    long sum = 0;
    for (String line : lines) {
      int[] spans = pattern.find(line, 0, false, Long.MAX_VALUE);
      sum += spans == null ? -1 : spans[0];
    }
    return sum;
  }

  private long search(Regex regex) {
    long sum = 0;
    for (byte[] line : encoded) {
      sum += search(regex, line);
    }
    return sum;
  }
}

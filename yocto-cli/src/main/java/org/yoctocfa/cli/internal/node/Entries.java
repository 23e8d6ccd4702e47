package org.yoctocfa.cli.internal.node;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Source;

/** The functions that a run in Node entered, held against those that an analysis can reach. */
public final class Entries {
  /** V8 makes these of a class's fields and static blocks. They are no functions of the text. */
  private static final Set<String> SYNTHETIC =
      Set.of("<instance_members_initializer>", "<static_initializer>");

  /** A function that ran, though the analysis finds it unreachable or does not list it. */
  public record Miss(Place place, String name) {}

  private record End(Source source, int offset) {}

  private final Map<Path, Source> sources = new HashMap<>();
  private final Map<End, List<Result.Function>> functions = new HashMap<>();
  private final Set<Place> entered = new HashSet<>();
  private final List<Miss> misses = new ArrayList<>();
  private final SortedSet<Path> missedFiles = new TreeSet<>();

  public Entries(NodeRun run, Result result) {
    for (Source source : result.files()) {
      source.path().ifPresent(path -> sources.put(real(path), source));
    }
    for (Result.Function function : result.functions()) {
      End end = new End(function.place().source(), function.place().end());
      functions.computeIfAbsent(end, unused -> new ArrayList<>()).add(function);
    }
    run.scripts().forEach(this::hold);
    misses.sort(
        Comparator.comparing((Miss miss) -> miss.place().source().name())
            .thenComparingInt(miss -> miss.place().start()));
  }

  /** How many functions the run entered in the files of the analysis. */
  public int count() {
    return entered.size();
  }

  public List<Miss> misses() {
    return List.copyOf(misses);
  }

  /** The files that ran, though the analysis never loads them. */
  public List<Path> missedFiles() {
    return List.copyOf(missedFiles);
  }

  private void hold(V8Coverage.Script script) {
    Source source = sources.get(real(script.file()));
    List<V8Coverage.Range> ranges = script.functions();
    if (source == null) {
      if (ranges.stream().anyMatch(range -> range.count() > 0)) {
        missedFiles.add(script.file());
      }
      return;
    }
    int length = source.text().length();
    int shift = 0;
    if (!ranges.isEmpty() && isTopLevel(ranges.get(0), length)) {
      // Node compiles a CommonJS file with its byte order mark, and an ES module without.
      shift = ranges.get(0).end() - length;
      ranges = ranges.subList(1, ranges.size());
    }
    for (V8Coverage.Range range : ranges) {
      if (range.count() > 0 && range.start() < range.end() && !SYNTHETIC.contains(range.name())) {
        int start = Math.max(0, Math.min(range.start() - shift, length));
        int end = Math.max(start, Math.min(range.end() - shift, length));
        enter(new Place(source, start, end), range.name());
      }
    }
  }

  private static boolean isTopLevel(V8Coverage.Range range, int length) {
    return range.name().isEmpty() && range.start() == 0 && range.end() >= length;
  }

  /** V8 starts a method after {@code static}, and nested arrows may end together. */
  private void enter(Place place, String name) {
    Optional<Result.Function> function =
        functions.getOrDefault(new End(place.source(), place.end()), List.of()).stream()
            .filter(candidate -> candidate.place().start() <= place.start())
            .max(Comparator.comparingInt(candidate -> candidate.place().start()));
    if (entered.add(place) && !function.map(Result.Function::reachable).orElse(false)) {
      misses.add(new Miss(place, name));
    }
  }

  /** The path without links. A file that the program has removed keeps the path that it had. */
  static Path real(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file.toAbsolutePath().normalize();
    }
  }
}

package org.yoctocfa.bench.internal.peers;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.yoctocfa.bench.internal.measure.CallEdges;
import org.yoctocfa.bench.internal.settings.Settings;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.CoreProgram;

/** Reads Jelly's call graph, and finds each of its calls and functions among ours. */
final class JellyGraph {
  private final CoreProgram program;
  private final Path base;

  /** The numbers and strings under each key of the report, in order, names aside. */
  private final Map<String, List<String>> sections = new HashMap<>();

  /** The place of each call and function, by Jelly's number for it. */
  private final Map<String, String> locations = new HashMap<>();

  private JellyGraph(CoreProgram program, Path base) {
    this.program = program;
    this.base = base;
  }

  /** The report names files from the base folder. */
  static CallEdges read(String json, CoreProgram program, Path base) throws IOException {
    JellyGraph report = new JellyGraph(program, base);
    report.parse(json);
    CallEdges graph = new CallEdges();
    List<String> edges = report.section("call2fun");
    for (int i = 0; i < edges.size(); i += 2) {
      Optional<Place> call = report.place(edges.get(i)).flatMap(report::call);
      Optional<Place> callee = report.place(edges.get(i + 1)).flatMap(report::function);
      if (call.isPresent() && callee.isPresent()) {
        graph.add(call.get(), callee.get());
      }
    }
    return graph;
  }

  private void parse(String json) throws IOException {
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      String section = "";
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token == JsonToken.FIELD_NAME && parser.getParsingContext().getNestingDepth() == 1) {
          section = parser.currentName();
        } else if (token.isScalarValue() && List.of("functions", "calls").contains(section)) {
          locations.put(parser.currentName(), parser.getText());
        } else if (token.isScalarValue()) {
          section(section).add(parser.getText());
        }
      }
    }
  }

  private List<String> section(String name) {
    return sections.computeIfAbsent(name, unused -> new ArrayList<>());
  }

  /** Jelly writes {@code FILE:LINE:COLUMN:LINE:COLUMN}, the file as an index. */
  private Optional<Place> place(String id) {
    String location = locations.getOrDefault(id, "");
    if (!location.matches("\\d+(:\\d+){4}")) {
      return Optional.empty();
    }
    int[] at = Settings.split(location, ":").stream().mapToInt(Integer::parseInt).toArray();
    Path file = base.resolve(section("files").get(at[0])).normalize();
    return program.files().stream()
        .filter(s -> s.path().filter(p -> p.toAbsolutePath().normalize().equals(file)).isPresent())
        .findFirst()
        .map(s -> new Place(s, offset(s.text(), at[1], at[2]), offset(s.text(), at[3], at[4])));
  }

  /** Jelly's call may take in the parentheses around it. */
  private Optional<Place> call(Place theirs) {
    return program.calls().stream()
        .filter(ours -> ours.source() == theirs.source())
        .filter(ours -> ours.end() > theirs.start() && ours.end() <= theirs.end())
        .max(Comparator.comparingInt(Place::end).thenComparingInt(ours -> -distance(ours, theirs)))
        .filter(ours -> theirs.text().substring(ours.end() - theirs.start()).matches("[\\s)]*"));
  }

  /** Jelly may start a method at another token, and places a constructor at its class. */
  private Optional<Place> function(Place theirs) {
    return program.functions().stream()
        .map(CoreFunction::header)
        .filter(ours -> ours.place().source() == theirs.source())
        .filter(ours -> ours.place().end() == theirs.end() || ours.text().equals(theirs))
        .map(CoreFunction.Header::place)
        .min(Comparator.comparingInt(ours -> distance(ours, theirs)));
  }

  private static int distance(Place one, Place other) {
    return Math.abs(one.start() - other.start());
  }

  private static int offset(String text, int line, int column) {
    int start = 0;
    for (int i = 1; i < line; i++) {
      start = text.indexOf('\n', start) + 1;
    }
    return Math.min(start + column - 1, text.length());
  }
}
